package web

import (
	"cmp"
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"grade/internal/msg"
)

// policy allows the page its own files and requests, and nothing else.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// guard sets the headers of every response, and refuses what other sites make a browser send.
func (s *Server) guard(onLoopback bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		switch {
		case onLoopback && !isLoopback(r.Host):
			// A site whose name resolves to 127.0.0.1 would count as the page's own origin.
			s.refuse(w, r, refusal{http.StatusForbidden, msg.WebForeignHost.With()})
		case isCrossSite(r):
			s.refuse(w, r, refusal{http.StatusForbidden, msg.WebCrossSite.With()})
		default:
			s.routes.ServeHTTP(w, r)
		}
	})
}

func isLoopback(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	address, err := netip.ParseAddr(name)
	return strings.EqualFold(name, "localhost") || err == nil && address.IsLoopback()
}

// isCrossSite reports whether another site made the request, other than by a link to the page.
func isCrossSite(r *http.Request) bool {
	if r.Method != http.MethodPost {
		return r.Header.Get("Sec-Fetch-Site") == "cross-site" && r.Header.Get("Sec-Fetch-Mode") != "navigate"
	}
	// A proxy tells the host that the browser asked for. Another site cannot set that header.
	asked := *r
	asked.Host = cmp.Or(r.Header.Get("X-Forwarded-Host"), r.Host)
	return new(http.CrossOriginProtection).Check(&asked) != nil
}
