package main

import (
	"os/exec"
	"regexp"
	"testing"

	"github.com/qacas/qacas/internal/testenv"
)

func TestMathematicsImportsNoMachinery(t *testing.T) {
	list := exec.CommandContext(t.Context(), testenv.Program(t, "go"), "list", "-deps", "./gf", "./group", "./algebra", "./code", "./family")
	list.Dir = "../../core"
	imports, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	if found := regexp.MustCompile(`(?m)^.*(yaml|grpc|go-plugin|sql|cobra|pflag).*$`).FindAllString(string(imports), 3); found != nil {
		t.Errorf("the mathematics depends on %v", found)
	}
}
