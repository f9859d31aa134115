package config

import (
	"strings"
	"testing"
	"time"

	"fixgw/internal/tlstest"
)

func TestPasswordComesFromAVariableOrAFile(t *testing.T) {
	t.Setenv("A_SECRET", "hunter2 #1")
	t.Setenv("NO_SECRET", "")
	files := map[string]string{"unix": "hunter2 #1\n", "notepad": "\ufeffhunter2 #1\r\n", "empty": "\n", "two": "hunter2\nhunter2\n"}
	for keys, fault := range map[string]string{
		"password_env: A_SECRET": "", "password_file: unix": "", "password_file: notepad": "",
		"password_env: NO_SECRET":                "the variable NO_SECRET is empty or not set",
		"password_env: hunter2":                  "the variable that it names is empty",
		"password_env: ":                         "has no value",
		"password_env: ''":                       "is empty or not set",
		"password_file: empty":                   "is empty",
		"password_file: two":                     "on one line",
		"password_file: none":                    "no such file",
		"password: hunter2, password_file: unix": "only one of",
	} {
		files["v.yaml"] = session(keys)
		switch s, err := Load(writeFiles(t, files)); {
		case fault == "" && (err != nil || s.Sessions[0].Password != "hunter2 #1"):
			t.Errorf("%s: got %+v, %v", keys, s.Sessions, err)
		case fault != "" && (err == nil || !strings.Contains(err.Error(), fault) || strings.Contains(err.Error(), "hunter2")):
			t.Errorf("%s: got %v, want %q and no password", keys, err, fault)
		}
	}
}

func TestTLSSettings(t *testing.T) {
	authority := tlstest.Authority(t)
	ca, caKey := authority.PEM(t)
	cert, key := authority.Issue(t, time.Hour, "venue").PEM(t)
	files := map[string]string{
		"ca": ca, "ca.key": caKey, "cert": cert, "key": key, "der": string(authority.Leaf.Raw),
		"both": "\ufeff" + strings.ReplaceAll(key+cert, "\n", "\r\n"), "locked": strings.ReplaceAll(key, "PRIVATE", "ENCRYPTED PRIVATE"),
	}
	const open = "fix: {listen: ':1', tls: {cert: both, client_ca: ca}}"
	for text, fault := range map[string]string{
		least + "fix: {tls: {cert: cert, key: key}}":                   "",
		least + "fix: {tls: {cert: both}}":                             "",
		session("certificate_name: oms") + open:                        "",
		least + open:                                                   "needs a password or a certificate_name",
		session("certificate_name: oms") + "fix: {tls: {cert: both}}":  "needs fix.tls.client_ca",
		session("certificate_name: ") + open:                           "certificate_name: is missing",
		least + "http: {tls: true}":                                    "http.tls: want \"key: value\" pairs; the keys are cert, key",
		least + "fix: {tls: {}}":                                       "fix.tls.cert: is missing",
		least + "fix: {tls: {cert: cert}}":                             "holds no private key",
		least + "fix: {tls: {cert: der, key: key}}":                    "holds no certificate in PEM",
		least + "fix: {tls: {cert: cert, key: ca.key}}":                "does not match",
		least + "fix: {tls: {cert: cert, key: locked}}":                "has a passphrase",
		least + "fix: {tls: {cert: cert, key: '-----BEGIN hunter2'}}":  "not its text",
		least + "fix: {tls: {cert: both, client_ca: key}}":             "fix.tls.client_ca: ",
		least + "fix: {tls: {cert: both, client_ca: }}":                "fix.tls.client_ca: is missing",
		least + "fix: {tls: {cert: both, client_cert_optional: true}}": "without client_ca",
	} {
		files["v.yaml"] = text
		switch s, err := Load(writeFiles(t, files)); {
		case fault == "" && (err != nil || s.FIXTLS.Certificate.Leaf.Subject.CommonName != "venue" || s.HTTPTLS != nil):
			t.Errorf("%s: got %v", text, err)
		case fault != "" && (err == nil || !strings.Contains(err.Error(), fault) || strings.Contains(err.Error(), "hunter2")):
			t.Errorf("%s: got %v, want %q", text, err, fault)
		}
	}
}

func TestSegmentSize(t *testing.T) {
	for text, want := range map[string]int64{
		"64KiB": 65536, "65536": 65536, "1 gib": 1 << 30, "100MB": 100_000_000, "64GiB": 64 << 30,
		"63KiB": 0, "64": 0, "0": 0, "65GiB": 0, "9999999999999GiB": 0, "1.5GiB": 0, "-1MiB": 0, "64M": 0,
	} {
		if s, err := Parse("v.yaml", []byte(least+"journal: {segment_size: "+text+"}")); s.SegmentSize != want || (err == nil) != (want != 0) {
			t.Errorf("%s: got %d, %v", text, s.SegmentSize, err)
		}
	}
}
