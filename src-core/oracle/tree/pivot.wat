;; The tableau's pivot, two floats at a time. Addresses and the stride are in bytes; the stride is a
;; multiple of 32, and rows are padded with zeros. build/pivot.ts assembles this file.
(module
  (import "arena" "memory" (memory 1))

  (func $onePlusSum (param $lanes v128) (result f64)
    (f64.add (f64.const 1)
      (f64.add (f64x2.extract_lane 0 (local.get $lanes)) (f64x2.extract_lane 1 (local.get $lanes)))))

  ;; Multiplies a row by a factor, drops what is negligible, and returns the row's weight.
  (func $scale (param $at i32) (param $stride i32) (param $factor f64) (param $negligible f64)
    (result f64)
    (local $end i32) (local $pair v128) (local $squares v128)
    (local.set $end (i32.add (local.get $at) (local.get $stride)))
    (loop $next
      (local.set $pair (f64x2.mul (v128.load (local.get $at)) (f64x2.splat (local.get $factor))))
      (local.set $pair (v128.and (local.get $pair)
        (f64x2.gt (f64x2.abs (local.get $pair)) (f64x2.splat (local.get $negligible)))))
      (v128.store (local.get $at) (local.get $pair))
      (local.set $squares
        (f64x2.add (local.get $squares) (f64x2.mul (local.get $pair) (local.get $pair))))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (call $onePlusSum (local.get $squares)))

  ;; Adds a multiple of the source row to a row, and returns the row's weight.
  (func $add (param $at i32) (param $source i32) (param $stride i32) (param $factor v128)
    (result f64)
    (local $end i32) (local $low v128) (local $high v128) (local $lows v128) (local $highs v128)
    (local.set $end (i32.add (local.get $at) (local.get $stride)))
    (loop $next
      (v128.store (local.get $at) (local.tee $low (f64x2.add (v128.load (local.get $at))
        (f64x2.mul (local.get $factor) (v128.load (local.get $source))))))
      (v128.store offset=16 (local.get $at)
        (local.tee $high (f64x2.add (v128.load offset=16 (local.get $at))
          (f64x2.mul (local.get $factor) (v128.load offset=16 (local.get $source))))))
      (local.set $lows (f64x2.add (local.get $lows) (f64x2.mul (local.get $low) (local.get $low))))
      (local.set $highs
        (f64x2.add (local.get $highs) (f64x2.mul (local.get $high) (local.get $high))))
      (local.set $source (i32.add (local.get $source) (i32.const 32)))
      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (call $onePlusSum (f64x2.add (local.get $lows) (local.get $highs))))

  ;; `source` is the pivot's row and `column` its place in a row. Returns how many rows changed.
  (func (export "pivot") (param $at i32) (param $weight i32) (param $rows i32) (param $stride i32)
    (param $source i32) (param $column i32) (param $negligible f64) (result i32)
    (local $cell i32) (local $factor f64) (local $sourceWeight f64) (local $changed i32)
    (local.set $cell (i32.add (local.get $source) (local.get $column)))
    (local.set $factor (f64.div (f64.const -1) (f64.load (local.get $cell))))
    (f64.store (local.get $cell) (f64.const -1))
    (local.set $sourceWeight (call $scale
      (local.get $source) (local.get $stride) (local.get $factor) (local.get $negligible)))
    (loop $next
      (if (i32.eq (local.get $at) (local.get $source))
        (then (f64.store (local.get $weight) (local.get $sourceWeight)))
        (else
          (local.set $cell (i32.add (local.get $at) (local.get $column)))
          (local.set $factor (f64.load (local.get $cell)))
          (f64.store (local.get $cell) (f64.const 0))
          (if (f64.gt (f64.abs (local.get $factor)) (local.get $negligible))
            (then
              (f64.store (local.get $weight) (call $add
                (local.get $at) (local.get $source) (local.get $stride)
                (f64x2.splat (local.get $factor))))
              (local.set $changed (i32.add (local.get $changed) (i32.const 1)))))))
      (local.set $at (i32.add (local.get $at) (local.get $stride)))
      (local.set $weight (i32.add (local.get $weight) (i32.const 8)))
      (br_if $next (local.tee $rows (i32.sub (local.get $rows) (i32.const 1)))))
    (local.get $changed)))
