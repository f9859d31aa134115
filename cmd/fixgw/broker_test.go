//go:build unix

package main

import (
	"context"
	"fmt"
	"io"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/venuetest"
)

// logOn starts a FIX 4.4 session afresh.
func logOn(ctx context.Context, address, session string) (*fixclient.Client, error) {
	c, err := fixclient.Dial(ctx, address, fixclient.Options{Version: fix.V44, Sender: session, Target: "FIXGW", Inspect: venuetest.CheckStock})
	if err != nil {
		return nil, err
	}
	if _, err := c.Logon(ctx, fix.Field{Tag: fix.TagResetSeqNumFlag, Value: "Y"}); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// enter sends an order whose fields are separated by |, and returns its answers.
func enter(ctx context.Context, c *fixclient.Client, order string) ([]fix.Message, error) {
	m, err := fix.Parse([]byte(strings.ReplaceAll(order+"|", "|", "\x01")))
	if err == nil {
		err = c.Send(fix.NewOrderSingle, m...)
	}
	if err != nil {
		return nil, err
	}
	return c.Sync(ctx)
}

// sendOrder stays until the venue hangs up, so that the session is free for the next.
func sendOrder(out io.Writer, address, session, order string) error {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	c, err := logOn(ctx, address, session)
	if err != nil {
		return err
	}
	defer c.Close()
	answers, err := enter(ctx, c, order)
	if err != nil {
		return err
	}
	for _, m := range answers {
		fmt.Fprintln(out, m)
	}
	for err = c.Send(fix.Logout); err == nil; {
		_, err = c.Receive(ctx)
	}
	return ctx.Err()
}
