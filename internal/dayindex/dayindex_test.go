package dayindex

import (
	"fmt"
	"hash/maphash"
	"testing"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

func TestNamesOutlastTheirPagesBeingLoaded(t *testing.T) {
	const count = 20_000
	name := func(i int) market.ClOrdID { return market.ClOrdID(fmt.Sprint("order-", i)) }
	var first, second Names
	for i := range count {
		first.Add("A", name(i), matcher.OrderID(i))
	}
	for _, page := range first.Pages() {
		if err := second.Load(page, first.Len()); err != nil {
			t.Fatal(err)
		}
	}
	second.Add("A", name(count), count)
	for i := range count + 1 {
		if order, used := second.Find("A", name(i)); !used || order != matcher.OrderID(i) {
			t.Fatalf("%s names %d, %v", name(i), order, used)
		}
		if _, used := second.Find("B", name(i)); used {
			t.Fatalf("another session has used %s", name(i))
		}
	}
}

func TestNamesWithOneHashStayApart(t *testing.T) {
	var n Names
	n.Add("A", "x", 1)
	hash := maphash.Bytes(seed, n.keyOf("A", "y"))
	n.tableOf(hash).add(hash, 0)
	if _, used := n.Find("A", "y"); used {
		t.Error("y is taken for x")
	}
	n.Add("A", "y", 2)
	if order, _ := n.Find("A", "y"); order != 2 {
		t.Errorf("y names order %d", order)
	}
}

func TestEndedForgetsOnlyEarlierOrders(t *testing.T) {
	var e Ended
	e.Set(5, 500)
	e.Set(2, 200)
	e.ForgetBefore(3)
	e.Set(1, 100)
	if e.Get(1) != 0 || e.Get(2) != 0 || e.Get(4) != 0 || e.Get(5) != 500 || e.Get(6) != 0 {
		t.Errorf("got %+v", e)
	}
}
