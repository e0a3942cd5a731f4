extension JSMath {
    private static var state = UInt64.random(in: 1...UInt64.max)

    /// Xorshift64*, since the system's generator costs a system call for each number.
    static func random() -> Double {
        state ^= state >> 12
        state ^= state << 25
        state ^= state >> 27
        return Double((state &* 0x2545_F491_4F6C_DD1D) >> 11) * 0x1p-53
    }
}
