namespace Ante.Codecs;

public static partial class SideExtensions
{
    public static Side Opposite(this Side side) => (Side)(-(int)side);
}
