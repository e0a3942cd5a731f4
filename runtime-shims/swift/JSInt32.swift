/// Arithmetic that keeps the low 32 bits of an `Int`, as JavaScript's bit operators do.
enum JSInt32 {
    static func wrap(_ value: Int) -> Int { Int(Int32(truncatingIfNeeded: value)) }

    static func add(_ left: Int, _ right: Int) -> Int { wrap(left &+ right) }
    static func subtract(_ left: Int, _ right: Int) -> Int { wrap(left &- right) }
    static func multiply(_ left: Int, _ right: Int) -> Int { wrap(left &* right) }

    static func shiftLeft(_ value: Int, _ count: Int) -> Int { wrap(value &<< (count & 31)) }
    static func shiftRight(_ value: Int, _ count: Int) -> Int { value &>> (count & 31) }
    static func shiftRightUnsigned(_ value: Int, _ count: Int) -> Int { wrap((value & 0xFFFF_FFFF) &>> (count & 31)) }
}
