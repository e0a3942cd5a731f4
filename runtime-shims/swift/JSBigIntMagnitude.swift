/// Arithmetic on natural numbers: arrays of 64-bit words, the lowest first, with no zero word at the end.
enum JSBigIntMagnitude {
    typealias Words = [UInt64]

    static func trimmed(_ words: consuming Words) -> Words {
        while words.last == 0 { words.removeLast() }
        return words
    }

    static func bitWidth(_ words: Words) -> Int { words.count * 64 - (words.last?.leadingZeroBitCount ?? 0) }

    static func compare(_ left: Words, _ right: Words) -> Int {
        guard left.count == right.count else { return left.count - right.count }
        var index = left.count - 1
        while index >= 0 && left[index] == right[index] { index -= 1 }
        return index < 0 ? 0 : left[index] < right[index] ? -1 : 1
    }

    static func sum(_ left: Words, _ right: Words) -> Words {
        var result = padded(left, to: Swift.max(left.count, right.count) + 1)
        addProduct(right, 1, to: &result, at: 0)
        return trimmed(result)
    }

    /// `left` is at least `right`.
    static func difference(_ left: Words, _ right: Words) -> Words {
        var result = padded(left, to: left.count + 1)
        _ = subtractProduct(right, 1, from: &result, at: 0, through: left.count)
        return trimmed(result)
    }

    @inline(never)
    static func product(_ left: Words, _ right: Words) -> Words {
        var result = Words(repeating: 0, count: left.count + right.count)
        for index in 0..<right.count { addProduct(left, right[index], to: &result, at: index) }
        return trimmed(result)
    }

    /// Long division, a word at a time. The divisor is not zero.
    @inline(never)
    static func divide(_ dividend: Words, by divisor: Words) -> (quotient: Words, remainder: Words) {
        guard compare(dividend, divisor) >= 0 else { return ([], dividend) }
        // With the divisor's top bit set, a guess from the top words is at most 2 too large.
        let (shift, size) = (divisor[divisor.count - 1].leadingZeroBitCount, divisor.count)
        let scaled = shifted(divisor, left: shift)
        var rest = padded(shifted(dividend, left: shift), to: dividend.count + 1)
        var quotient = Words(repeating: 0, count: dividend.count - size + 1)
        var index = quotient.count
        while index > 0 {
            index -= 1
            let (top, high) = (scaled[size - 1], rest[index + size])
            var guess = high >= top ? UInt64.max : top.dividingFullWidth((high, rest[index + size - 1])).quotient
            if subtractProduct(scaled, guess, from: &rest, at: index, through: index + size) {
                repeat {
                    guess -= 1
                    addProduct(scaled, 1, to: &rest, at: index, through: index + size)
                } while rest[index + size] != 0
            }
            quotient[index] = guess
        }
        return (trimmed(quotient), shifted(trimmed(rest), right: shift))
    }

    @inline(never)
    static func shifted(_ words: Words, left count: Int) -> Words {
        guard !words.isEmpty else { return words }
        var result = Words(repeating: 0, count: words.count + count / 64 + 1)
        addProduct(words, 1 << UInt64(count % 64), to: &result, at: count / 64)
        return trimmed(result)
    }

    @inline(never)
    static func shifted(_ words: Words, right count: Int) -> Words {
        let (skipped, bits) = (count / 64, UInt64(count % 64))
        var result = Words(repeating: 0, count: Swift.max(words.count - skipped, 0))
        for index in 0..<result.count {
            let above = index + skipped + 1 < words.count ? words[index + skipped + 1] : 0
            result[index] = words[index + skipped] >> bits | above << (64 - bits)
        }
        return trimmed(result)
    }

    /// The lowest `count` words, with zeros above if there are fewer.
    @inline(never)
    static func padded(_ words: Words, to count: Int) -> Words {
        var result = Words(repeating: 0, count: count)
        for index in 0..<Swift.min(count, words.count) { result[index] = words[index] }
        return result
    }

    /// Two's complement, in as many words as there are.
    @inline(never)
    static func complemented(_ words: consuming Words) -> Words {
        for index in 0..<words.count { words[index] = ~words[index] }
        if !words.isEmpty { addProduct([1], 1, to: &words, at: 0) }
        return words
    }

    /// A carry out of the word `last`, or out of the whole, is dropped.
    @inline(never)
    private static func addProduct(
        _ words: Words, _ factor: UInt64, to total: inout Words, at start: Int, through last: Int = .max
    ) {
        var (carry, index): (UInt64, Int) = (0, 0)
        while index < words.count || (carry != 0 && start + index < total.count && start + index <= last) {
            let (high, low) = multiplyAdd(index < words.count ? words[index] : 0, factor, carry)
            let (word, overflows) = total[start + index].addingReportingOverflow(low)
            total[start + index] = word
            carry = high &+ (overflows ? 1 : 0)
            index += 1
        }
    }

    /// Tells whether the result is negative.
    @inline(never)
    private static func subtractProduct(
        _ words: Words, _ factor: UInt64, from total: inout Words, at start: Int, through last: Int
    ) -> Bool {
        var borrow: UInt64 = 0
        for index in 0..<(last - start + 1) {
            let (high, low) = multiplyAdd(index < words.count ? words[index] : 0, factor, borrow)
            let (word, overflows) = total[start + index].subtractingReportingOverflow(low)
            total[start + index] = word
            borrow = high &+ (overflows ? 1 : 0)
        }
        return borrow != 0
    }

    private static func multiplyAdd(_ word: UInt64, _ factor: UInt64, _ addend: UInt64) -> (UInt64, UInt64) {
        let (high, low) = word.multipliedFullWidth(by: factor)
        let (sum, overflows) = low.addingReportingOverflow(addend)
        return (high &+ (overflows ? 1 : 0), sum)
    }
}
