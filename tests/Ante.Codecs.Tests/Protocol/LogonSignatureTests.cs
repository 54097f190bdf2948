using System.Security.Cryptography;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class LogonSignatureTests
{
    private static readonly byte[] Key = [.. "a key for tests only"u8];

    [Test]
    public void The_signature_is_the_HMAC_of_the_header_and_the_fields()
    {
        var logon = Signed();
        var headerAndFields = logon[..^(sizeof(ushort) + LogonSignature.Length)];

        Assert.That(LogonDecoder.Wrap(logon).Signature.ToArray(), Is.EqualTo(HMACSHA256.HashData(Key, headerAndFields)));
    }

    [Test]
    public void A_logon_is_valid_only_with_the_key_that_signed_it()
    {
        Assert.That(LogonSignature.IsValid(Signed(), Key), Is.True);
        Assert.That(LogonSignature.IsValid(Signed(), "another key"u8), Is.False);
    }

    [Test]
    public void A_change_to_any_byte_of_a_whole_logon_spoils_it()
    {
        for (var at = 0; at < Signed().Length; at++)
        {
            var logon = Signed();
            logon[at] ^= 1;
            Assert.That(LogonDecoder.TryWrap(logon, out _) && LogonSignature.IsValid(logon, Key), Is.False, $"byte {at}");
        }
    }

    [TestCase(0)]
    [TestCase(LogonSignature.Length - 1)]
    public void Part_of_the_signature_is_not_enough(int length)
    {
        var logon = LogonEncoder.Resume(Signed());
        logon.Signature = LogonDecoder.Wrap(Signed()).Signature[..length];

        Assert.That(LogonSignature.IsValid(logon.Encoded, Key), Is.False);
    }

    private static byte[] Signed()
    {
        var bytes = new byte[LogonEncoder.EmptyLength + LogonSignature.Length];
        LogonSignature.Sign(new LogonEncoder(bytes) { Member = new("F1"), Nonce = new(7), ResponsePort = 4000 }, Key);
        return bytes;
    }
}
