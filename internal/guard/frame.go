package guard

import (
	"errors"
	"fmt"

	"fixgw/internal/fix"
)

// errNoSeqNum marks a message that cannot be placed in the session, for which FIX asks a Logout.
var errNoSeqNum = errors.New("MsgSeqNum(34) must be there once, as a whole number under 2147483648")

// next returns a message that the acceptor can safely be given.
func next(frames *fix.Reader) (fix.Message, []byte, error) {
	frame, err := frames.Next()
	if err != nil {
		return nil, nil, err
	}
	m, err := fix.Parse(frame)
	if err != nil {
		return nil, nil, err
	}
	if len(m) < 4 || m[2].Tag != fix.TagMsgType || m[2].Value == "" || m[len(m)-1].Tag != fix.TagCheckSum {
		return nil, nil, fmt.Errorf("%w: MsgType(35) must be the third field, and CheckSum(10) the last", fix.ErrGarbled)
	}
	for _, tag := range [...]fix.Tag{fix.TagBeginString, fix.TagBodyLength, fix.TagMsgType, fix.TagCheckSum} {
		if count(m, tag) > 1 {
			return nil, nil, fmt.Errorf("%w: %s is there twice", fix.ErrGarbled, tag.Label())
		}
	}
	if _, valid := m.SeqNum(fix.TagMsgSeqNum); !valid || count(m, fix.TagMsgSeqNum) > 1 {
		return nil, nil, errNoSeqNum
	}
	return m, frame, nil
}

func count(m fix.Message, tag fix.Tag) (n int) {
	for _, f := range m {
		if f.Tag == tag {
			n++
		}
	}
	return n
}
