using System.Buffers.Binary;

namespace Ante.Aeron.Tests;

internal static class Capture
{
    private const int FileHeaderLength = 24;
    private const int RecordHeaderLength = 16;
    private const int DestinationPortAt = 36;
    private const int PayloadAt = 42;

    /// <summary>The datagrams of the capture whose name starts with a number.</summary>
    public static List<(int ToPort, byte[] Bytes)> Read(string number)
    {
        var path = Directory.GetFiles(Repo.PathOf("tests/Ante.Aeron.Tests/Captures"), number + "-*.pcap").Single();
        var datagrams = new List<(int, byte[])>();
        for (var rest = File.ReadAllBytes(path).AsSpan(FileHeaderLength); !rest.IsEmpty;)
        {
            var packet = rest.Slice(RecordHeaderLength, BinaryPrimitives.ReadInt32LittleEndian(rest[8..]));
            datagrams.Add((BinaryPrimitives.ReadUInt16BigEndian(packet[DestinationPortAt..]), packet[PayloadAt..].ToArray()));
            rest = rest[(RecordHeaderLength + packet.Length)..];
        }
        return datagrams;
    }

    public static List<byte[]> To(int port, string number) => [.. Read(number).Where(d => d.ToPort == port).Select(d => d.Bytes)];
}
