package host

import (
	"math"
	"slices"

	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance"
	pb "github.com/qacas/qacas/plugins/internal/distancepb"
	"github.com/qacas/qacas/plugins/internal/wire"
)

// clamp keeps a huge option huge, where a plain conversion would wrap it round.
func clamp(n int) uint32 { return uint32(min(max(n, 0), math.MaxInt32)) }

func encodeField(f *gf.Field) *pb.Field {
	t := f.Tables()
	return &pb.Field{Characteristic: uint32(t.Characteristic), Modulus: wire.Uint32s(t.Modulus), Powers: wire.Uint32s(t.Powers)}
}

// encodeOptions returns a job with no code yet.
func encodeOptions(f *gf.Field, o Options) *pb.Job {
	return &pb.Job{
		Field:      encodeField(f),
		Target:     clamp(o.Target),
		CountWords: o.CountWords,
		Threads:    clamp(o.Threads),
		Memory:     uint64(o.Memory),
		Seed:       o.Seed,
		ShardIndex: clamp(o.Shard.Index),
		ShardCount: clamp(o.Shard.Count),
	}
}

func encodeCode(c *code.Code) *pb.Code {
	return &pb.Code{Matrix: wire.EncodeMatrix(c.Field(), c.Length(), c.Generator()), Symmetry: encodeSymmetry(c.Symmetry())}
}

func encodeSymmetry(symmetry []gf.Monomial) []*pb.Monomial {
	encoded := make([]*pb.Monomial, len(symmetry))
	for i, m := range symmetry {
		encoded[i] = &pb.Monomial{Perm: wire.Uint32s(m.Perm), Scale: wire.Uint32s(m.Scale)}
	}
	return encoded
}

func encodeSweep(s distance.Sweep) *pb.SweepRequest {
	request := &pb.SweepRequest{
		Field:    encodeField(s.Field),
		Rows:     wire.EncodeMatrix(s.Field, s.Base.Cols, slices.Concat(slices.Concat([][]gf.Matrix{{s.Base}}, s.Levels)...)...),
		BaseRows: uint32(s.Base.Rows),
		Symmetry: encodeSymmetry(s.Symmetry),
		Target:   clamp(s.Target),
		Rising:   s.Rising,
		Unpruned: s.Unpruned,
		Nearest:  s.Nearest,
	}
	for _, level := range s.Levels {
		rows := make([]uint32, len(level))
		for i, block := range level {
			rows[i] = uint32(block.Rows)
		}
		request.Levels = append(request.Levels, &pb.Level{Rows: rows})
	}
	return request
}
