package acceptor

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/quickfixgo/quickfix"
	"github.com/quickfixgo/quickfix/datadictionary"

	"fixgw/internal/fix"
)

const header = "|34=2|49=A|52=20260102-15:04:05|56=FIXGW|"

func strictDictionaries(t testing.TB) (all [len(fix.Versions)]*datadictionary.DataDictionary) {
	for i, v := range fix.Versions {
		var err error
		if all[i], err = datadictionary.ParseSrc(bytes.NewReader(strictDictionary(v))); err != nil {
			t.Fatal(err)
		}
	}
	return all
}

// validate gives a screened message to the library's parser and validator, as a strict session does. They must not panic.
func validate(t *testing.T, d *datadictionary.DataDictionary, body string) {
	version := fix.Version(fmt.Sprintf("FIX.%d.%d", d.Major, d.Minor))
	frame := fix.AppendFrame(nil, version, fix.Body(strings.ReplaceAll("35="+body+"|", "|", "\x01")))
	sent, err := fix.Parse(frame)
	framing := func(f fix.Field) bool {
		return slices.Contains([]fix.Tag{fix.TagBeginString, fix.TagBodyLength, fix.TagMsgType, fix.TagCheckSum}, f.Tag)
	}
	if err != nil || sent[len(sent)-1].Tag != fix.TagCheckSum || slices.ContainsFunc(sent[3:len(sent)-1], framing) {
		return // the guard ignores these
	}
	frame = screen(sent, frame, true)
	if passed, err := fix.Parse(frame); err != nil || !slices.EqualFunc(sent, passed, func(a, b fix.Field) bool { return a.Tag == b.Tag }) {
		t.Fatalf("%s became %s, %v", sent, passed, err)
	}
	m := quickfix.NewMessage()
	if err := quickfix.ParseMessageWithDataDictionary(m, bytes.NewBuffer(frame), nil, d); err != nil {
		t.Fatalf("the library cannot parse %q: %v", frame, err)
	}
	settings := quickfix.ValidatorSettings{CheckFieldsOutOfOrder: true, RejectInvalidMessage: true, CheckUserDefinedFields: true}
	_ = quickfix.NewValidator(settings, d, nil).Validate(m)
}

func TestNoFieldOfAnyMessageCrashesTheValidator(t *testing.T) {
	for _, d := range strictDictionaries(t) {
		for msgType, message := range d.Messages {
			message.RequiredTags = nil // or the validator would go no further
			tags := []int{int(fix.TagXMLDataLen), int(fix.TagXMLData), 627}
			for tag := range message.Tags {
				tags = append(tags, tag)
			}
			for _, tag := range tags {
				for _, value := range []string{"", "-", "99999999999999999999"} {
					validate(t, d, fmt.Sprint(msgType, header, tag, "=", value))
				}
			}
		}
	}
}

func FuzzStrictValidation(f *testing.F) {
	dictionaries := strictDictionaries(f)
	for _, body := range []string{
		"D" + header + "212=3|213=a|b|11=a|21=1|78=1|79=X|539=1|524=N|804=1|545=s|453=1|448=P|802=1|523=x|55=ABC|54=1|60=20260102-15:04:05|40=2",
		"s" + header + "548=x|549=1|550=0|552=2|54=1|11=b|453=1|448=P|54=2|11=s|55=ABC|60=20260102-15:04:05|40=2|93=1|89=|",
		"A" + header + "627=1|628=H|98=0|108=0|95=3|96=a|b|384=1|372=D",
		"W" + header + "55=ABC|268=2|269=0|270=1|269=1|354=1|355=x",
	} {
		f.Add(body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		for _, d := range dictionaries {
			validate(t, d, body)
		}
	})
}
