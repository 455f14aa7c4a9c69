package host_test

import (
	"testing"

	"github.com/qacas/qacas/plugins/host"
)

func TestMain(m *testing.M) {
	host.ServeBuiltin()
	m.Run()
}
