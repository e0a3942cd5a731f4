extension JSString {
    /// The code point that starts at an index within the string. A lone surrogate stands for itself.
    func scalar(at index: Int) -> Int {
        let unit = Int(self[index])
        guard unit & 0xFC00 == 0xD800, index &+ 1 < count else { return unit }
        let next = Int(self[index &+ 1])
        return next & 0xFC00 == 0xDC00 ? 0x10000 &+ (unit & 0x3FF) &<< 10 &+ (next & 0x3FF) : unit
    }

    @inline(never)
    mutating func append(scalar: Int) {
        if scalar > 0xFFFF {
            append(JSString(unit: UInt16(truncatingIfNeeded: 0xD7C0 &+ scalar &>> 10)))
            append(JSString(unit: UInt16(truncatingIfNeeded: 0xDC00 | scalar & 0x3FF)))
        } else {
            append(JSString(unit: UInt16(truncatingIfNeeded: scalar)))
        }
    }

    @inline(never)
    init(validUTF8 bytes: UnsafePointer<UInt8>, count: Int) {
        self.init()
        var index = 0
        while index < count {
            let lead = Int(bytes[index])
            let length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4
            var scalar = length == 1 ? lead : lead & (0x7F &>> length)
            for offset in 1..<length { scalar = scalar &<< 6 | Int(bytes[index &+ offset] & 0x3F) }
            append(scalar: scalar)
            index &+= length
        }
    }

    /// Writes at most three bytes for each unit, and gives their number. A lone surrogate becomes U+FFFD.
    @inline(never)
    func encodeUTF8(into bytes: UnsafeMutablePointer<UInt8>) -> Int {
        var (index, written) = (0, 0)
        while index < count {
            var value = scalar(at: index)
            if value & ~0x7FF == 0xD800 { value = 0xFFFD }
            let length = value < 0x80 ? 1 : value < 0x800 ? 2 : value < 0x10000 ? 3 : 4
            for offset in 1..<length {
                bytes[written &+ length &- offset] = UInt8(truncatingIfNeeded: 0x80 | value & 0x3F)
                value &>>= 6
            }
            bytes[written] = UInt8(truncatingIfNeeded: length == 1 ? value : 0xF00 &>> length | value)
            written &+= length
            index &+= length == 4 ? 2 : 1
        }
        return written
    }

    init(native text: String) {
        var text = text
        self = text.withUTF8 { bytes in
            guard let start = bytes.baseAddress else { return JSString() }
            return JSString(validUTF8: start, count: bytes.count)
        }
    }

    /// A lone surrogate becomes U+FFFD.
    var native: String {
        let bytes = UnsafeMutablePointer<UInt8>.allocate(capacity: count * 3)
        defer { bytes.deallocate() }
        return String(decoding: UnsafeBufferPointer(start: bytes, count: encodeUTF8(into: bytes)), as: UTF8.self)
    }
}
