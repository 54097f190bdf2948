using System.Text;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Text;

public class TextSourceTests
{
    private const string Sample = "firm F1 # café €\r\nwait 5s\rhalt A\n\nend 😀";

    private static readonly string[] SampleLines = ["firm F1 # café €", "wait 5s", "halt A", "", "end 😀"];

    [Test]
    public void Unicode_reads_the_same_in_every_form_however_its_bytes_arrive(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE")] string form,
        [Values("", "\uFEFF")] string mark,
        [Values(1, 3, 4096)] int bytesAtOnce) =>
        Assert.That(Lines(Encoding.GetEncoding(form).GetBytes(mark + Sample).Chunk(bytesAtOnce)), Is.EqualTo(SampleLines));

    [Test]
    public void A_byte_that_is_not_utf8_is_read_as_windows_1252() =>
        Assert.That(Lines([[.. "é "u8, 0x80, .. "5\ncaf"u8, 0xE9]]), Is.EqualTo(new[] { "é €5", "café" }));

    [Test]
    public void An_end_mark_does_not_join_two_digits() => Assert.That(
        () => Lines([[.. "a\n1\u001A0@2.05"u8]]).ToList(),
        Throws.TypeOf<InputException>().With.Message.Contains(":2: there is a Ctrl+Z"));

    [Test]
    public void Marks_left_by_joining_files_are_dropped() =>
        Assert.That(Lines([[.. "a\n\uFEFFb\n\u001A"u8]]), Is.EqualTo(new[] { "a", "b" }));

    [TestCase("")]
    [TestCase("a")]
    [TestCase("wait 5s")]
    public void A_typed_line_is_handed_over_before_the_next_is_asked_for(string line)
    {
        Assert.That(Lines(Typing()).First(), Is.EqualTo(line));

        IEnumerable<byte[]> Typing()
        {
            yield return Encoding.UTF8.GetBytes($"{line}\n");
            Assert.Fail("read past the end of the line");
        }
    }

    [Test]
    public void A_binary_file_is_refused() => Assert.That(
        Error(Lines([[.. "PK"u8, 3, 4, 20, 0, 6, 0, 8, 0, 0, 0, 33, 0]])),
        Is.EqualTo("input:1: this is not a text file: unpack it, or save it as text or CSV"));

    [Test]
    public void An_endless_line_is_refused() => Assert.That(
        Error(Lines(Enumerable.Repeat("abcd"u8.ToArray(), int.MaxValue))),
        Is.EqualTo("input:1: the line is longer than 65,536 characters"));

    [Test]
    [Explicit("Reads a gibibyte.")]
    public void An_endless_stream_is_refused() => Assert.That(
        Error(Lines(Enumerable.Repeat(Encoding.UTF8.GetBytes(new string('€', 4000) + "\n"), int.MaxValue))),
        Is.EqualTo("input: the file is larger than 1 GiB"));

    [Test]
    public void A_file_that_is_too_large_is_refused_unread()
    {
        var path = Path.GetTempFileName();
        try
        {
            using (var file = File.OpenWrite(path))
                file.SetLength(TextLimit.MaxBytes + 1);
            Assert.That(Error(TextSource.FromPath(path).Lines()), Is.EqualTo($"{path}: the file is larger than 1 GiB"));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [TestCase("absent.csv", "absent.csv: no such file")]
    [TestCase(".", ".: this is a folder, not a file")]
    public void A_path_that_is_no_file_says_so(string path, string error) =>
        Assert.That(Error(TextSource.FromPath(path).Lines()), Is.EqualTo(error));

    private static IEnumerable<string> Lines(IEnumerable<byte[]> chunks) =>
        TextSource.FromStream("input", () => new Pipe(chunks.GetEnumerator())).Lines().Select(line => line.Text);

    private static string Error<T>(IEnumerable<T> lines) => Assert.Throws<InputException>(() => _ = lines.Count()).Message;

    /// <summary>Gives one chunk for each read, as a pipe or terminal does.</summary>
    private sealed class Pipe(IEnumerator<byte[]> chunks) : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            var chunk = chunks.MoveNext() ? chunks.Current : [];
            chunk.CopyTo(buffer);
            return chunk.Length;
        }
    }
}
