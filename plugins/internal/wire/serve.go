package wire

import (
	"context"
	"crypto/subtle"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/hashicorp/go-hclog"
	"github.com/hashicorp/go-plugin"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
)

// Window is the flow-control window of both ends, in bytes. Fixing it spares each call gRPC's probing pings.
const Window = 4 << 20

// Serve runs this process as a plugin with the services that register adds, and exits when the host is done.
func Serve(register func(*grpc.Server)) {
	handshake := Handshake()
	if os.Getenv(handshake.MagicCookieKey) != handshake.MagicCookieValue {
		fmt.Fprintf(os.Stderr, "%s is a plugin of qacas, which starts it. Try: qacas plugins --plugin-dir %s\n",
			filepath.Base(os.Args[0]), filepath.Dir(os.Args[0]))
		os.Exit(2)
	}
	go exitWithHost(os.Stdin)
	gate := &gate{token: os.Getenv(TokenEnv), stderr: os.Stderr}
	plugin.Serve(&plugin.ServeConfig{
		HandshakeConfig: handshake,
		Plugins:         plugin.PluginSet{"qacas": &service{register: register}},
		Logger:          hclog.New(&hclog.LoggerOptions{Level: hclog.Error, Output: os.Stderr}),
		GRPCServer: func(options []grpc.ServerOption) *grpc.Server {
			return grpc.NewServer(append(options, grpc.MaxRecvMsgSize(math.MaxInt32),
				grpc.StaticStreamWindowSize(Window), grpc.StaticConnWindowSize(Window),
				grpc.UnaryInterceptor(gate.unary), grpc.StreamInterceptor(gate.stream))...)
		},
	})
	os.Exit(0)
}

// exitWithHost waits on a pipe whose only writer is the host, so that it closes however the host ends.
func exitWithHost(lifeline io.Reader) {
	_, _ = io.Copy(io.Discard, lifeline)
	os.Exit(0)
}

type service struct {
	plugin.NetRPCUnsupportedPlugin
	register func(*grpc.Server)
}

func (s *service) GRPCServer(_ *plugin.GRPCBroker, server *grpc.Server) error {
	s.register(server)
	return nil
}

func (*service) GRPCClient(context.Context, *plugin.GRPCBroker, *grpc.ClientConn) (any, error) {
	return nil, errors.New("this is the plugin's end of the connection")
}

// gate admits only the host's calls. That matters on Windows, where go-plugin listens on a loopback port.
type gate struct {
	token   string
	stderr  *os.File
	restore sync.Once
}

func (g *gate) admit(ctx context.Context, method string) error {
	sent := strings.Join(metadata.ValueFromIncomingContext(ctx, TokenKey), "")
	if subtle.ConstantTimeCompare([]byte(sent), []byte(g.token)) != 1 {
		return status.Error(codes.PermissionDenied, "only the process that started this plugin may call it")
	}
	if strings.HasPrefix(method, ServicePrefix) {
		// go-plugin has by now diverted both streams through gRPC, where a crash would lose the last words.
		g.restore.Do(func() { os.Stdout, os.Stderr = g.stderr, g.stderr })
	}
	return nil
}

func (g *gate) unary(ctx context.Context, request any, info *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (any, error) {
	if err := g.admit(ctx, info.FullMethod); err != nil {
		return nil, err
	}
	return handler(ctx, request)
}

func (g *gate) stream(server any, stream grpc.ServerStream, info *grpc.StreamServerInfo, handler grpc.StreamHandler) error {
	if err := g.admit(stream.Context(), info.FullMethod); err != nil {
		return err
	}
	return handler(server, stream)
}
