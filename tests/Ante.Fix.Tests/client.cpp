// A firm on the C++ QuickFIX engine. It takes a settings file, in which each session has a Password.
// It reads lines such as "F1 35=D|11=a|...". It prints a session's name and then logon, logout, sent, got MESSAGE or refused MESSAGE.
#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SocketInitiator.h>

#include <algorithm>
#include <iostream>
#include <mutex>
#include <sstream>

class Firm : public FIX::Application
{
public:
    explicit Firm(const FIX::SessionSettings& settings) : settings(settings) {}

    void onCreate(const FIX::SessionID&) override {}
    void onLogon(const FIX::SessionID& id) override { print(id, "logon"); }
    void onLogout(const FIX::SessionID& id) override { print(id, "logout"); }
    void toApp(FIX::Message&, const FIX::SessionID&) noexcept override {}
    void fromApp(const FIX::Message& message, const FIX::SessionID& id) noexcept override { print(id, "got " + message.toString()); }

    void fromAdmin(const FIX::Message& message, const FIX::SessionID& id) noexcept override
    {
        if (message.getHeader().getField(35) == "3")
            print(id, "refused " + message.toString());
    }

    // A Reject going out means that a message of the gateway's failed the dictionary.
    void toAdmin(FIX::Message& message, const FIX::SessionID& id) override
    {
        const std::string type = message.getHeader().getField(35);
        if (type == "3")
            print(id, "refused " + message.toString());
        if (type != "A")
            return;
        message.setField(553, id.getSenderCompID().getString());
        message.setField(554, settings.get(id).getString("Password"));
    }

    void print(const FIX::SessionID& id, std::string words)
    {
        std::replace(words.begin(), words.end(), '\001', '|');
        std::lock_guard<std::mutex> lock(printing);
        std::cout << id.getSenderCompID().getString() << ' ' << words << std::endl;
    }

private:
    const FIX::SessionSettings& settings;
    std::mutex printing;
};

int main(int, char** arguments)
{
    FIX::SessionSettings settings(arguments[1]);
    Firm firm(settings);
    FIX::FileStoreFactory store(settings);
    FIX::SocketInitiator initiator(firm, store, settings);
    initiator.start();
    for (std::string sender, fields; std::cin >> sender >> fields;)
    {
        FIX::Message message;
        std::istringstream pairs(fields);
        for (std::string tag, value; std::getline(pairs, tag, '=') && std::getline(pairs, value, '|');)
            (tag == "35" ? static_cast<FIX::FieldMap&>(message.getHeader()) : message).setField(std::stoi(tag), value);
        FIX::Session::sendToTarget(message, FIX::SessionID("FIX.4.4", sender, "ANTE"));
        firm.print(FIX::SessionID("FIX.4.4", sender, "ANTE"), "sent");
    }

    initiator.stop();
}
