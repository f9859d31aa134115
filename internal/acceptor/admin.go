package acceptor

import (
	"fmt"
	"strconv"

	"github.com/quickfixgo/quickfix"

	"fixgw/internal/fix"
)

// required lists the fields that the library reads from a session message.
var required = map[fix.MsgType][]fix.Tag{
	fix.Logon:         {fix.TagHeartBtInt},
	fix.TestRequest:   {fix.TagTestReqID},
	fix.ResendRequest: {fix.TagBeginSeqNo, fix.TagEndSeqNo},
	fix.SequenceReset: {fix.TagNewSeqNo},
}

// checkAdmin rejects what the library would ignore, misread or, if it is an empty number, die of.
// A strict session's dictionary has left only numbers that are out of range.
func checkAdmin(m fix.Message, strict bool) quickfix.MessageRejectError {
	const missing, noValue, badFormat = 1, 4, 6
	for _, tag := range required[m.Type()] {
		libraryTag := quickfix.Tag(tag)
		if !m.Has(tag) {
			return quickfix.NewMessageRejectError(tag.Label()+" is absent: this message needs it", missing, &libraryTag)
		}
		bits := 31
		if m.Type() == fix.ResendRequest {
			bits = 62 // clients write "to the end" as any large number
		}
		for _, entry := range m.Group(tag) {
			value := entry[0].Value
			if value == "" {
				return quickfix.NewMessageRejectError(tag.Label()+" is empty: this message needs it", noValue, &libraryTag)
			}
			if _, err := strconv.ParseUint(value, 10, bits); err != nil && tag != fix.TagTestReqID {
				if strict {
					return quickfix.ValueIsIncorrect(libraryTag)
				}
				text := fmt.Sprintf("%s=%.32s: must be a whole number from 0 to %d", tag.Label(), value, int64(1)<<bits-1)
				return quickfix.NewMessageRejectError(text, badFormat, &libraryTag)
			}
		}
	}
	return nil
}
