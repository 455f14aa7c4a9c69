module example.org/qacas-plugins

go 1.26.0
