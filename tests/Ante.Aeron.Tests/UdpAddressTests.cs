using System.Net;

namespace Ante.Aeron.Tests;

internal sealed class UdpAddressTests
{
    [Test]
    public void An_address_survives_the_trip_through_the_systems_form(
        [Values("127.0.0.1:80", "192.0.2.200:65535", "[::1]:1", "[fe80::1%3]:9000")] string text)
    {
        var endPoint = IPEndPoint.Parse(text);
        var native = new NativeAddress(new IPEndPoint(Parse(text).IsIPv4 ? IPAddress.Any : IPAddress.IPv6Any, 0));

        Assert.That(native.TryWrite(Parse(text)));
        Assert.That(native.Bytes.ToArray(), Is.EqualTo(new NativeAddress(endPoint).Bytes.ToArray()));
        Assert.That(native.Read().ToString(), Is.EqualTo(text));
    }

    [Test]
    public void A_host_is_the_same_whatever_its_port_or_spelling()
    {
        var address = Parse("192.0.2.1:80");

        Assert.That(Parse("[::ffff:192.0.2.1]:80"), Is.EqualTo(address));
        Assert.That(address.WithPort(81), Is.Not.EqualTo(address));
        Assert.That(address.WithPort(81).IsSameHost(address));
        Assert.That(Parse("192.0.2.2:80").IsSameHost(address), Is.False);
    }

    private static UdpAddress Parse(string text) => UdpAddress.From(IPEndPoint.Parse(text));
}
