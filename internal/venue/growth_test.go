package venue_test

import (
	"bufio"
	"bytes"
	"errors"
	"flag"
	"fmt"
	"net"
	"runtime"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/venue"
)

var usualLoad = flag.Int("load", 500_000, "the usual day's orders, for BenchmarkGrowth")

// day is a kind of load. Of each cycle of orders, the first few rest and the others fill each other in pairs.
type day struct {
	name           string
	resting, cycle int
}

func (d day) order(i int) (fields string, reports int) {
	switch at := i%d.cycle - d.resting; {
	case at < 0:
		return fmt.Sprintf("54=1|44=%d.%02d", 1+i/100%8, i%100), 1
	case at%2 == 0:
		return "54=1|44=10", 1
	default:
		return "54=2|44=10", 3
	}
}

// cost is what one day took, for each order but for the restart.
type cost struct {
	trading, restart time.Duration
	heap             float64
}

// BenchmarkGrowth trades the usual day and then ten times as much, over a socket, and restarts after each.
// A ratio of 1 means that a cost grows as the work does. Run it with -benchtime 1x.
func BenchmarkGrowth(b *testing.B) {
	for _, d := range []day{{"none rest", 0, 2}, {"a fifth rest", 2, 10}, {"all rest", 1, 1}} {
		b.Run(d.name, func(b *testing.B) {
			for b.Loop() {
				usual, tenfold := d.run(b, *usualLoad), d.run(b, 10**usualLoad)
				b.ReportMetric(float64(tenfold.trading)/float64(usual.trading), "time-ratio")
				b.ReportMetric(tenfold.heap/usual.heap, "memory-ratio")
				b.ReportMetric(float64(tenfold.trading), "ns/order")
				b.ReportMetric(tenfold.heap, "heap-B/order")
				b.ReportMetric(usual.restart.Seconds(), "restart-s")
				b.ReportMetric(tenfold.restart.Seconds(), "tenfold-restart-s")
			}
		})
	}
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

func (d day) run(b *testing.B, orders int) (c cost) {
	settings := settingsOf(config.Session{CompID: "A", Version: fix.V44})
	settings.DataDir, settings.FIXListen, settings.HTTPListen = b.TempDir(), "127.0.0.1:0", "127.0.0.1:0"
	running, err := venue.Start(settings, zap.NewNop())
	if err != nil {
		b.Fatal(err)
	}
	before, began := liveHeap(), time.Now()
	err = d.trade(running.FIXAddr(), orders)
	c.trading, c.heap = time.Since(began)/time.Duration(orders), (liveHeap()-before)/float64(orders)
	if err = errors.Join(err, running.Stop()); err != nil {
		b.Fatal(err)
	}

	runtime.GC()
	began = time.Now()
	running, err = venue.Start(settings, zap.NewNop())
	if c.restart = time.Since(began); err == nil {
		err = running.Stop()
	}
	if err != nil {
		b.Fatal(err)
	}
	return c
}

// trade sends the orders as fast as the venue takes them, and waits for all their reports.
func (d day) trade(address string, orders int) error {
	conn, err := net.Dial("tcp", address)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }()
	go func() {
		out := bufio.NewWriterSize(conn, 1<<16)
		header := fix.Header{Version: fix.V44, Sender: "A", Target: "FIXGW"}
		send := func(msgType fix.MsgType, fields string) {
			header.Type, header.SeqNum, header.SendingTime = msgType, header.SeqNum+1, time.Now()
			_, _ = out.Write(header.Append(out.AvailableBuffer(), bytes.ReplaceAll([]byte(fields), []byte("|"), []byte{fix.SOH}))) // the reader sees a failure
		}
		send(fix.Logon, "98=0|108=0|")
		for i := range orders {
			fields, _ := d.order(i)
			send(fix.NewOrderSingle, fmt.Sprintf("11=ORDER-%010d|55=ABC|38=100|40=2|%s|", i, fields))
		}
		_ = out.Flush()
	}()
	frames := fix.NewReader(conn, fix.MaxMessage)
	if _, err := frames.Next(); err != nil {
		return err
	}
	for i := range orders {
		for _, reports := d.order(i); reports > 0; reports-- {
			frame, err := frames.Next()
			if err != nil || !bytes.Contains(frame, []byte("\x0135=8\x01")) || bytes.Contains(frame, []byte("\x0139=8\x01")) {
				return errors.Join(fmt.Errorf("order %d got %q", i, frame), err)
			}
		}
	}
	return nil
}
