package cert

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"fixgw/internal/fix"
	"fixgw/spec"
)

// dictionary is the names of both versions together, so that one script serves both.
type dictionary struct {
	tags     map[string]fix.Tag     // by lower-case name
	msgTypes map[string]fix.MsgType // by lower-case name
	fields   map[fix.Tag]definition
	messages map[fix.MsgType]string
}

type definition struct {
	name, kind string
	inHeader   bool
	meanings   map[string]string // by value
}

// dictionaryFile is what we read of QuickFIX's format.
type dictionaryFile struct {
	Header []struct {
		Name string `xml:"name,attr"`
	} `xml:"header>field"`
	Messages []struct {
		Name string      `xml:"name,attr"`
		Type fix.MsgType `xml:"msgtype,attr"`
	} `xml:"messages>message"`
	Fields []struct {
		Tag    fix.Tag `xml:"number,attr"`
		Name   string  `xml:"name,attr"`
		Kind   string  `xml:"type,attr"`
		Values []struct {
			Value   string `xml:"enum,attr"`
			Meaning string `xml:"description,attr"`
		} `xml:"value"`
	} `xml:"fields>field"`
}

var names = sync.OnceValue(func() *dictionary {
	d := &dictionary{map[string]fix.Tag{}, map[string]fix.MsgType{}, map[fix.Tag]definition{}, map[fix.MsgType]string{}}
	for _, version := range fix.Versions {
		var file dictionaryFile
		if err := xml.Unmarshal(spec.Dictionary(version), &file); err != nil {
			panic(fmt.Sprintf("cert: the embedded %s dictionary: %v", version, err))
		}
		d.add(file)
	}
	return d
})

// add shows a field by its latest name, but keeps the earliest meaning of a
// value: FIX 4.2 spells those out, where 4.4 abbreviates.
func (d *dictionary) add(file dictionaryFile) {
	for _, m := range file.Messages {
		d.msgTypes[strings.ToLower(m.Name)], d.messages[m.Type] = m.Type, m.Name
	}
	for _, f := range file.Fields {
		def := d.fields[f.Tag]
		def.name, def.kind = f.Name, f.Kind
		if def.meanings == nil {
			def.meanings = map[string]string{}
		}
		for _, v := range f.Values {
			if def.meanings[v.Value] == "" {
				def.meanings[v.Value] = v.Meaning
			}
		}
		d.tags[strings.ToLower(f.Name)], d.fields[f.Tag] = f.Tag, def
	}
	for _, f := range file.Header {
		tag := d.tags[strings.ToLower(f.Name)]
		def := d.fields[tag]
		def.inHeader = true
		d.fields[tag] = def
	}
}

func parseTag(word string) (fix.Tag, error) {
	if n, err := strconv.ParseInt(word, 10, 32); err == nil {
		return fix.Tag(n), nil
	}
	if tag, known := names().tags[strings.ToLower(word)]; known {
		return tag, nil
	}
	return 0, fmt.Errorf("unknown field %.40q; want a name from the venue's dictionaries, or a tag number", word)
}

var msgTypeCode = regexp.MustCompile(`^([0-9A-Za-z]{1,2}|U[0-9A-Z]{2,8})$`)

func parseMsgType(word string) (fix.MsgType, error) {
	if msgType, known := names().msgTypes[strings.ToLower(word)]; known {
		return msgType, nil
	}
	if msgTypeCode.MatchString(word) {
		return fix.MsgType(word), nil
	}
	return "", fmt.Errorf("unknown message %.40q; want a name such as NewOrderSingle, or a MsgType such as D", word)
}

func isPrice(tag fix.Tag) bool { return names().fields[tag].kind == "PRICE" }

func isDecimal(tag fix.Tag) bool {
	return slices.Contains([]string{"PRICE", "PRICEOFFSET", "QTY", "AMT", "FLOAT", "PERCENTAGE"}, names().fields[tag].kind)
}

func tagName(tag fix.Tag) string {
	if def, known := names().fields[tag]; known {
		return def.name
	}
	return strconv.Itoa(int(tag))
}

// label returns "Price(44)".
func label(tag fix.Tag) string {
	if def, known := names().fields[tag]; known {
		return fmt.Sprintf("%s(%d)", def.name, tag)
	}
	return fmt.Sprint("tag ", tag)
}

// explain returns "1 (BUY)" for a value that the dictionaries list.
func explain(tag fix.Tag, text string) string {
	if meaning := names().fields[tag].meanings[text]; meaning != "" {
		return fmt.Sprintf("%s (%s)", text, meaning)
	}
	return escape(text)
}

func messageName(msgType fix.MsgType) string {
	if name, known := names().messages[msgType]; known {
		return name
	}
	return escape(string(msgType))
}

// describe writes a message as a script would, less the fields that every message has.
func describe(m fix.Message) string {
	var fields []string
	for _, f := range m {
		switch f.Tag {
		case fix.TagBeginString, fix.TagBodyLength, fix.TagMsgType, fix.TagSenderCompID, fix.TagTargetCompID, fix.TagSendingTime, fix.TagCheckSum:
		default:
			fields = append(fields, tagName(f.Tag)+"="+escape(f.Value))
		}
	}
	return messageName(m.Type()) + " " + strings.Join(fields, "|")
}
