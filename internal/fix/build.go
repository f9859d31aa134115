package fix

import (
	"strconv"
	"time"
)

// Body is fields as they go on the wire. Its methods append one field each.
type Body []byte

// Number is a decimal that can write itself, such as a price.
type Number interface{ Append(dst []byte) []byte }

func (b *Body) start(tag Tag) { *b = append(strconv.AppendInt(*b, int64(tag), 10), '=') }

// Add appends a field, unless its value is empty. SOH in a value becomes a
// space, so that no text can pass for another field.
func (b *Body) Add(tag Tag, value string) {
	if value == "" {
		return
	}
	b.start(tag)
	from := len(*b)
	*b = append(*b, value...)
	for i := from; i < len(*b); i++ {
		if (*b)[i] == SOH {
			(*b)[i] = ' '
		}
	}
	*b = append(*b, SOH)
}

// AddInt appends an integer field.
func (b *Body) AddInt(tag Tag, n int64) {
	b.start(tag)
	*b = append(strconv.AppendInt(*b, n, 10), SOH)
}

// AddTime appends a UTCTimestamp in milliseconds, the finest that 4.2 and 4.4 define.
func (b *Body) AddTime(tag Tag, t time.Time) {
	b.start(tag)
	*b = append(t.UTC().AppendFormat(*b, timeLayout+".000"), SOH)
}

// AddFields appends fields exactly as they are, even empty ones.
func (b *Body) AddFields(fields ...Field) {
	for _, f := range fields {
		b.start(f.Tag)
		*b = append(append(*b, f.Value...), SOH)
	}
}

// AddNumber appends a decimal field.
func AddNumber[N Number](b *Body, tag Tag, n N) {
	b.start(tag)
	*b = append(n.Append(*b), SOH)
}

// Header is the standard header of an outgoing message.
type Header struct {
	Version        Version
	Type           MsgType
	Sender, Target string
	SeqNum         SeqNum
	SendingTime    time.Time
	// FirstSent, if set, marks a message that is sent again, and is its OrigSendingTime.
	FirstSent string
}

// Append appends a whole message to dst, with the header in QuickFIX's order. Further header fields go first in body.
func (h Header) Append(dst []byte, body Body) []byte {
	head := make(Body, 0, 160)
	head.Add(TagMsgType, string(h.Type))
	head.AddInt(TagMsgSeqNum, int64(h.SeqNum))
	if h.FirstSent != "" {
		head.Add(TagPossDupFlag, "Y")
	}
	head.Add(TagSenderCompID, h.Sender)
	head.AddTime(TagSendingTime, h.SendingTime)
	head.Add(TagTargetCompID, h.Target)
	head.Add(TagOrigSendingTime, h.FirstSent)
	return AppendFrame(dst, h.Version, head, body)
}

// Content returns what a message has beside the fields that Header.Append writes.
func (m Message) Content() Body {
	var body Body
	for _, f := range m {
		switch f.Tag {
		case TagBeginString, TagBodyLength, TagMsgType, TagMsgSeqNum, TagSenderCompID, TagSendingTime, TagTargetCompID, TagCheckSum:
		default:
			body.AddFields(f)
		}
	}
	return body
}

// AppendFrame appends parts to dst with BeginString and BodyLength before them
// and CheckSum after.
func AppendFrame(dst []byte, version Version, parts ...Body) []byte {
	from, length := len(dst), 0
	for _, part := range parts {
		length += len(part)
	}
	b := Body(dst)
	b.Add(TagBeginString, string(version))
	b.AddInt(TagBodyLength, int64(length))
	for _, part := range parts {
		b = append(b, part...)
	}
	sum := Checksum(b[from:])
	return append(b, '1', '0', '=', '0'+sum/100, '0'+sum/10%10, '0'+sum%10, SOH)
}

// Checksum returns the CheckSum of the bytes before it.
func Checksum(b []byte) (sum byte) {
	for _, c := range b {
		sum += c
	}
	return sum
}

const timeLayout = "20060102-15:04:05"

// ParseTime reads a UTCTimestamp of any precision from seconds to nanoseconds.
func ParseTime(s string) (time.Time, error) { return time.Parse(timeLayout, s) }

// FormatTime writes a UTCTimestamp in milliseconds.
func FormatTime(t time.Time) string { return t.UTC().Format(timeLayout + ".000") }
