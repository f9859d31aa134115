package venue

import "go.uber.org/zap"

const (
	// reservedFiles are kept from connections, for the journal, its snapshots, the operator's requests and the process itself.
	reservedFiles = 32
	// filesPerSession are its connection and a segment that it is being resent.
	filesPerSession = 2

	maxFIXLobby, minFIXLobby   = 512, 4
	maxHTTPLobby, minHTTPLobby = 128, 2
)

// lobbySizes shares out the descriptors that the journal and the sessions cannot need.
func lobbySizes(sessions int, log *zap.Logger) (fix, http int) {
	limit, needed := fileLimit(), reservedFiles+filesPerSession*sessions
	spare := limit - needed
	if spare < minFIXLobby+minHTTPLobby {
		log.Warn("the limit on open files is too low for all the sessions and the journal; raise it with ulimit -n",
			zap.Int("limit", limit), zap.Int("needed", needed+minFIXLobby+minHTTPLobby))
	}
	http = max(min(spare/5, maxHTTPLobby), minHTTPLobby)
	return max(min(spare-http, maxFIXLobby), minFIXLobby), http
}
