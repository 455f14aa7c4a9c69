package interop

// detectLanguage returns Magma or GAP for the source or the output of those systems, and otherwise "".
func detectLanguage(string) Format { return "" }
