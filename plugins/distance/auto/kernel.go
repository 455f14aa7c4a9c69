package auto

import "github.com/qacas/qacas/plugins/distance/internal/kernel"

// Kernel names the vector kernel that the built-in algorithms use on this processor. The error says why the one
// that QACAS_KERNEL asks for cannot be used.
func Kernel() (string, error) {
	k, err := kernel.Choose()
	if err != nil {
		return "", err
	}
	return k.Name, nil
}
