extension JSString {
    func withoutSpace(leading: Bool, trailing: Bool) -> JSString {
        var (start, end) = (0, count)
        while leading && start < end && JSString.isSpace(self[start]) { start += 1 }
        while trailing && start < end && JSString.isSpace(self[end - 1]) { end -= 1 }
        return part(start, end)
    }

    private static func isSpace(_ unit: UInt16) -> Bool {
        switch unit {
        case 0x20, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000, 0xFEFF: true
        default: (unit >= 0x09 && unit <= 0x0D) || (unit >= 0x2000 && unit <= 0x200A)
        }
    }
}
