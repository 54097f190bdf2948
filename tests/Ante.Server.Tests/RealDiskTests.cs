namespace Ante.Server.Tests;

public class RealDiskTests
{
    [Test]
    public void Every_append_can_be_read_at_once_by_another_handle_whether_or_not_it_was_prepared_for()
    {
        using var folder = new TemporaryFolder();
        var (disk, random, all) = (new RealDisk(folder.Path), new Random(1), new MemoryStream());
        using var writer = disk.Create("journal/file");
        using var reader = disk.Open("journal/file", FileAccess.Read);

        // Far enough for the mapping to move twice.
        while (all.Length < 9 << 20)
        {
            var bytes = new byte[random.Next(100) == 0 ? random.Next(1, 10_000) : random.Next(1, 520)];
            random.NextBytes(bytes);
            if (random.Next(10) > 0)
                writer.PrepareToAppend(all.Length);
            writer.Write(all.Length, bytes);

            var read = new byte[bytes.Length];
            if (reader.Read(all.Length, read) != bytes.Length || !read.SequenceEqual(bytes))
                Assert.Fail($"The append at {all.Length} cannot be read.");
            all.Write(bytes);
        }

        var whole = new byte[reader.Length];
        reader.Read(0, whole);
        Assert.That(whole.AsSpan().StartsWith(all.ToArray()) && !whole.AsSpan((int)all.Length).ContainsAnyExcept((byte)0));
    }

    [Test]
    public void Creating_a_file_again_empties_it()
    {
        using var folder = new TemporaryFolder();
        var disk = new RealDisk(folder.Path);
        using (var first = disk.Create("events/file"))
            first.Write(0, [1, 2, 3]);

        using var second = disk.Create("events/file");
        Assert.That(second.Length, Is.Zero);
    }
}
