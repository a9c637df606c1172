# Repeats the `files` that the including template names, once for each element type.
# `fresh` is what a new array holds (see `stores` in model.yaml). `some` is a value other than `zero`.
# `first` has a row if the type has that function.
templates:
  - for:
      - { t: bool, Name: Bool, T: bool, code: 1, zero: "false", some: "true", <<: &plain { fresh: -1, first: [{}] } }
      - { t: char, Name: Char, T: char, code: 2, zero: '"\0"', some: '"c"', <<: *plain }
      - {
          t: dcomplex,
          Name: Dcomplex,
          T: Dcomplex,
          code: 3,
          zero: "{ real: 0.0, imaginary: 0.0 }",
          some: "{ real: 1.5, imaginary: 2.5 }",
          <<: *plain,
        }
      - { t: double, Name: Double, T: double, code: 4, zero: "0.0", some: "1.5", <<: *plain }
      - {
          t: fcomplex,
          Name: Fcomplex,
          T: Fcomplex,
          code: 5,
          zero: "{ real: 0.0, imaginary: 0.0 }",
          some: "{ real: 1.5, imaginary: 2.5 }",
          <<: *plain,
        }
      - { t: float, Name: Float, T: float, code: 6, zero: "0.0", some: "1.5", <<: *plain }
      - { t: int, Name: Int, T: int, code: 7, zero: "0", some: "5", <<: *plain }
      - { t: long, Name: Long, T: long, code: 8, zero: 0n, some: 5n, <<: *plain }
      - { t: opaque, Name: Opaque, T: opaque, code: 9, zero: 0n, some: 5n, <<: *plain }
      - { t: string, Name: String, T: string?, code: 10, zero: "null", some: '"text"', fresh: 0, first: [] }
    templates:
      - for: [{ op: "${t}_", Array: "${Name}Array", symbol: "sidl_${t}__array" }]
        include: ${files}
