#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

/// A JavaScript string: UTF-16 code units, which need not be well formed, indexed in constant time.
///
/// It has one of three forms, told apart by the top bits of `word`:
///
///     inline   00000 count:3 | 7 bytes                     always, for up to seven Latin-1 units
///     literal  1 count:15 | address:48                     ASCII in the executable
///     shared   01 isWide:1 0 | offset:30 | count:30        a range of `buffer`
struct JSString: Equatable {
    private var word: UInt64
    private var buffer: JSStringBuffer?

    static var maxCount: Int { 0x1FFF_FFE8 }

    init() {
        word = 0
    }

    init(unit: UInt16) {
        word = 0x0100_0000_0000_0000 | UInt64(unit)
        if unit > 0xFF { self = JSString.wide(unit) }
    }

    /// Up to seven Latin-1 units, the first in the lowest byte.
    init(packedUnits: UInt64, count: Int) {
        word = UInt64(truncatingIfNeeded: count) &<< 56 | packedUnits
    }

    @inline(never)
    private static func wide(_ unit: UInt16) -> JSString {
        let buffer = JSStringBuffer.make(capacity: 1, isWide: true)
        buffer.bytes.storeBytes(of: unit, as: UInt16.self)
        return JSString(sharing: buffer, count: 1, isWide: true)
    }

    private var isInline: Bool { word < 0x4000_0000_0000_0000 }
    private var isLiteral: Bool { word >= 0x8000_0000_0000_0000 }
    private var offset: Int { Int(truncatingIfNeeded: word &>> 30) & 0x3FFF_FFFF }

    /// Whether it takes two bytes for a unit.
    var isWide: Bool { word &>> 61 == 3 }
    var isEmpty: Bool { word == 0 }

    var count: Int {
        let bits = Int(truncatingIfNeeded: word)
        return isInline ? bits &>> 56 : isLiteral ? (bits &>> 48) & 0x7FFF : bits & 0x3FFF_FFFF
    }

    /// The first unit of a string that is not inline.
    private var address: UnsafeMutableRawPointer {
        guard let buffer else { return literalAddress }
        return buffer.bytes + (isWide ? offset &* 2 : offset)
    }

    private var literalAddress: UnsafeMutableRawPointer {
        UnsafeMutableRawPointer(bitPattern: UInt(truncatingIfNeeded: word) & 0xFFFF_FFFF_FFFF).unsafelyUnwrapped
    }

    private var literalHead: UInt64 { literalAddress.loadUnaligned(as: UInt64.self) }

    /// The index is not checked.
    subscript(index: Int) -> UInt16 {
        if _fastPath(!isInline && !isWide) { return UInt16(address.assumingMemoryBound(to: UInt8.self)[index]) }
        if isWide { return address.assumingMemoryBound(to: UInt16.self)[index] }
        return UInt16(truncatingIfNeeded: word &>> UInt64(truncatingIfNeeded: index &* 8)) & 0xFF
    }

    /// In a loop over a long Latin-1 string, one comparison checks both the index and the form.
    @inline(__always)
    func unit(at index: Int, or missing: Int) -> Int {
        let literalCount = word &>> 48 & (isLiteral ? 0x7FFF : 0)
        let sharedCount = word & (word &>> 61 == 2 ? 0x3FFF_FFFF : 0)
        guard _fastPath(UInt64(truncatingIfNeeded: index) < literalCount &+ sharedCount) else {
            return unitInAnyForm(at: index, or: missing)
        }
        let bytes = buffer?.bytes.advanced(by: offset) ?? literalAddress
        return Int(bytes.load(fromByteOffset: index, as: UInt8.self))
    }

    @inline(never) @_effects(readonly)
    private func unitInAnyForm(at index: Int, or missing: Int) -> Int {
        UInt(bitPattern: index) < UInt(bitPattern: count) ? Int(self[index]) : missing
    }

    /// The units from `start` up to `end`, which are within the string. Nothing is copied but a short result.
    @inline(never)
    func part(_ start: Int, _ end: Int) -> JSString {
        let length = end &- start
        guard length > 0 else { return JSString() }
        var result = self
        if length <= 7, let packed = inlineWord(start, length) {
            (result.word, result.buffer) = (packed, nil)
        } else if isLiteral {
            result.word = JSString.word(forASCII: address + start, count: length)
        } else {
            result.word = (word & 0x6000_0000_0000_0000) | UInt64(truncatingIfNeeded: (offset &+ start) &<< 30 | length)
        }
        return result
    }

    private func inlineWord(_ start: Int, _ length: Int) -> UInt64? {
        var packed = 0
        var index = start &+ length
        while index > start {
            index &-= 1
            let unit = Int(self[index])
            guard unit <= 0xFF else { return nil }
            packed = packed &<< 8 | unit
        }
        return UInt64(truncatingIfNeeded: length &<< 56 | packed)
    }

    /// `start` is from 0 to `count`.
    @inline(__always)
    func position(of unit: UInt16, from start: Int) -> Int? {
        guard isWide || unit <= 0xFF else { return nil }
        if isWide { return (start..<count).first { self[$0] == unit } }
        if !isInline {
            guard let found = memchr(address + start, Int32(unit), count &- start) else { return nil }
            return found - address
        }
        // A byte that matches becomes zero, and only a zero byte keeps its top bit clear below.
        let (differences, lowBits) = (word ^ UInt64(unit) &* 0x0101_0101_0101_0101, UInt64(0x7F7F_7F7F_7F7F_7F7F))
        let matches = ~(((differences & lowBits) &+ lowBits) | differences | lowBits)
        let found = start &+ (matches &>> UInt64(truncatingIfNeeded: start &* 8)).trailingZeroBitCount / 8
        return found < count ? found : nil
    }

    // MARK: Concatenation

    /// A string that ends where its buffer's contents do grows in place: no other string can see what follows it.
    @inline(never)
    mutating func append(_ other: JSString) {
        if isEmpty {
            self = other
            return
        }
        let (length, added) = (count, other.count)
        let total = length &+ added
        if isInline && other.isInline && total <= 7 {
            let units = (word | other.word &<< UInt64(truncatingIfNeeded: length &* 8)) & 0xFF_FFFF_FFFF_FFFF
            word = units | UInt64(truncatingIfNeeded: total &<< 56)
        } else if added > 0 {
            makeRoom(for: total, isWide: isWide || other.isWide)
            other.copyUnits(to: address + (isWide ? length &* 2 : length), asWide: isWide)
            buffer.unsafelyUnwrapped.header.used &+= added
            word &+= UInt64(truncatingIfNeeded: added)
        }
    }

    private mutating func makeRoom(for total: Int, isWide wide: Bool) {
        guard total <= JSString.maxCount else { JSConsole.fail("RangeError: Invalid string length") }
        var capacity = total &+ 8
        if let header = buffer?.header, header.used == offset &+ count {
            if wide == isWide && offset &+ total <= header.capacity { return }
            capacity = total &* 2
        }
        let grown = JSStringBuffer.make(capacity: capacity, isWide: wide)
        copyUnits(to: grown.bytes, asWide: wide)
        self = JSString(sharing: grown, count: count, isWide: wide)
    }

    private init(sharing buffer: JSStringBuffer, count: Int, isWide: Bool) {
        buffer.header.used = count
        self.buffer = buffer
        word = (isWide ? 0x6000_0000_0000_0000 : 0x4000_0000_0000_0000) | UInt64(truncatingIfNeeded: count)
    }

    /// May write up to seven bytes more than it needs to.
    private func copyUnits(to destination: UnsafeMutableRawPointer, asWide wide: Bool) {
        if wide && !isWide {
            let units = destination.assumingMemoryBound(to: UInt16.self)
            for index in 0..<count { units[index] = self[index] }
        } else if isInline {
            destination.storeBytes(of: word, as: UInt64.self)
        } else {
            memcpy(destination, address, wide ? count &* 2 : count)
        }
    }

    static func += (left: inout JSString, right: JSString) { left.append(right) }

    static func + (left: JSString, right: JSString) -> JSString {
        var result = left
        result.append(right)
        return result
    }

    // MARK: Comparison

    static func == (left: JSString, right: JSString) -> Bool {
        if left.isInline || right.isInline { return left.word == right.word }
        guard left.isLiteral && right.isLiteral else { return left.hasSameUnits(as: right) }
        // The tags of a union are literals, and their addresses or first bytes nearly always decide.
        return left.word == right.word || (left.literalHead == right.literalHead && left.hasSameUnits(as: right))
    }

    static func != (left: JSString, right: JSString) -> Bool { !(left == right) }
    static func ~= (pattern: JSString, subject: JSString) -> Bool { pattern == subject }
    static func < (left: JSString, right: JSString) -> Bool { left.compared(to: right) < 0 }
    static func <= (left: JSString, right: JSString) -> Bool { left.compared(to: right) <= 0 }
    static func > (left: JSString, right: JSString) -> Bool { left.compared(to: right) > 0 }
    static func >= (left: JSString, right: JSString) -> Bool { left.compared(to: right) >= 0 }

    @inline(never)
    private func hasSameUnits(as other: JSString) -> Bool {
        if word == other.word && buffer === other.buffer { return true }
        guard count == other.count, self[0] == other[0] else { return false }
        guard isWide == other.isWide else { return compared(to: other) == 0 }
        return memcmp(address, other.address, isWide ? count &* 2 : count) == 0
    }

    /// Negative, zero or positive, by code unit. Turned round, an inline word has its first unit on top.
    func compared(to other: JSString) -> Int {
        guard isInline && other.isInline else { return comparedUnitByUnit(to: other) }
        return word == other.word ? 0 : word.byteSwapped < other.word.byteSwapped ? -1 : 1
    }

    @inline(never) @_effects(releasenone)
    private func comparedUnitByUnit(to other: JSString) -> Int {
        let shared = Swift.min(count, other.count)
        var index = 0
        // Eight units at a time, the last eight overlapping those before.
        while shared >= 8 && index < shared && !isWide && !other.isWide {
            index = Swift.min(index, shared &- 8)
            let mine = address.loadUnaligned(fromByteOffset: index, as: UInt64.self)
            let theirs = other.address.loadUnaligned(fromByteOffset: index, as: UInt64.self)
            if mine != theirs { return mine.byteSwapped < theirs.byteSwapped ? -1 : 1 }
            index &+= 8
        }
        while index < shared && self[index] == other[index] { index &+= 1 }
        return index < shared ? Int(self[index]) &- Int(other[index]) : count &- other.count
    }

    /// Equal for equal strings, whatever their forms. Its bits are not yet mixed.
    var fingerprint: UInt64 { isInline ? word : foldedUnits() }

    @inline(never)
    private func foldedUnits() -> UInt64 {
        let length = count
        var (result, start) = (UInt64(truncatingIfNeeded: length), 0)
        while start < length {
            result = (result ^ eightUnits(from: Swift.max(Swift.min(start, length &- 8), 0))) &* 0x9E37_79B9_7F4A_7C15
            result ^= result &>> 29
            start &+= 8
        }
        return result
    }

    private func eightUnits(from start: Int) -> UInt64 {
        guard isWide else { return address.loadUnaligned(fromByteOffset: start, as: UInt64.self) }
        var units: UInt64 = 0
        for index in 0..<Swift.min(8, count) {
            units ^= UInt64(self[start &+ index]) &<< UInt64(truncatingIfNeeded: index &* 8)
        }
        return units
    }
}

extension JSString: ExpressibleByStringLiteral {
    /// Optimised code folds an ASCII literal to a constant.
    @inline(__always)
    init(stringLiteral literal: StaticString) {
        if literal.isASCII && literal.utf8CodeUnitCount <= 0x7FFF {
            word = JSString.word(forASCII: literal.utf8Start, count: literal.utf8CodeUnitCount)
        } else {
            self = JSStringLiterals.decoded(literal.utf8Start, count: literal.utf8CodeUnitCount)
        }
    }

    @inline(__always)
    private static func word(forASCII start: UnsafeRawPointer, count: Int) -> UInt64 {
        let length = UInt64(truncatingIfNeeded: count)
        if count > 7 { return 0x8000_0000_0000_0000 | length &<< 48 | UInt64(UInt(bitPattern: start)) }
        var units: UInt64 = 0
        memcpy(&units, start, count)
        return length &<< 56 | units
    }
}

/// The units of shared strings. It is only ever appended to.
private final class JSStringBuffer: ManagedBuffer<(used: Int, capacity: Int), UInt8> {
    static func make(capacity: Int, isWide: Bool) -> JSStringBuffer {
        let byteCount = (isWide ? capacity &* 2 : capacity) &+ 7
        return unsafeDowncast(create(minimumCapacity: byteCount) { _ in (0, capacity) }, to: JSStringBuffer.self)
    }

    var bytes: UnsafeMutableRawPointer { withUnsafeMutablePointerToElements { UnsafeMutableRawPointer($0) } }
}
