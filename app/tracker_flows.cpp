#include "app/tracker_flows.h"

#include "core/io/trackers/address.h"
#include "core/io/translation.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/connect_dialog.h"

namespace plateau {

TrackerFlows::TrackerFlows(Workspace& workspace, Notice& notice) : m_workspace(workspace), m_notice(notice)
{
    connect(&workspace.downloader, &Downloader::failed, this, &TrackerFlows::showFailure);
    connect(&workspace.downloader, &Downloader::finished, this, [this](const Download& download) {
        if (const Document* document = target())
            m_workspace.opener.take(download.imported, document);
    });
    connect(&workspace.project, &Project::wasReset, &workspace.downloader, &Downloader::cancel);
}

void TrackerFlows::askForConnection(const QString& message)
{
    const Document* current = m_workspace.project.current();
    const Document* document = current && (current->reading.bugs || current->dataset.origin.link) ? current : nullptr;
    auto* dialog = new ConnectDialog(document, m_workspace.tokens, m_notice.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->showMessage(message);
    connect(dialog, &QDialog::accepted, this, [this, dialog, document] { take(*dialog, document); });
    dialog->open();
}

void TrackerFlows::refreshCurrent()
{
    m_notice.clear();
    const Project& project = m_workspace.project;
    m_target = project.datasets().at(project.currentIndex());
    const Origin& source = project.current()->dataset.origin;
    const std::variant<Refusal, TrackerAddress> located = addressOf(*source.link);
    const auto* address = std::get_if<TrackerAddress>(&located);
    const DownloadRequest request{
        *source.link, {{}, address ? storedTrust(address->origin()) : Trust()}, source.settings.roles};
    if (!source.link->needsToken || !address) {
        m_workspace.downloader.start(request);
        return;
    }
    m_workspace.tokens->readFor(*address, this, [this, request, asked = project.current()](const Credentials& stored) {
        if (target() != asked)
            return;
        DownloadRequest signedIn = request;
        signedIn.access.credentials = stored;
        if (!stored.token.isEmpty())
            m_workspace.downloader.start(signedIn);
        else if (m_workspace.project.current() == asked)
            askForConnection(tr("No token is stored for this address. Enter it to refresh."));
    });
}

void TrackerFlows::take(const ConnectDialog& dialog, const Document* document)
{
    m_notice.clear();
    m_workspace.downloader.cancel();
    const Imported& imported = dialog.download().imported;
    const auto address = std::get<TrackerAddress>(addressOf(*imported.dataset.origin.link));
    storeTrust(address.origin(), dialog.access().trust);
    if (!dialog.usesKeychain())
        m_workspace.tokens->removeFor(address);
    else if (!dialog.access().credentials.token.isEmpty())
        m_workspace.tokens->writeFor(address, dialog.access().credentials, this, [this](bool isStored) {
            if (!isStored && m_notice.text().isEmpty())
                m_notice.display(Notice::Level::Information,
                                 tr("No keychain took the token, so Plateau will ask for it at each refresh."));
        });
    m_workspace.opener.take(imported, dialog.refreshesOpenDataset() ? document : nullptr);
}

void TrackerFlows::showFailure(const QString& message)
{
    const Document* document = target();
    if (!document)
        return;
    const auto reconnect = [this] {
        const auto& documents = m_workspace.project.datasets();
        if (const auto place = std::ranges::find(documents, m_target.lock()); place != documents.end())
            m_workspace.project.setCurrent(static_cast<int>(place - documents.begin()));
        askForConnection();
    };
    m_notice.display(
        Notice::Level::Error,
        tr("“%1” was not refreshed, and is as it was. %2").arg(toQString(excerpt(document->dataset.name)), message),
        {tr("Connection…"), reconnect});
}

const Document* TrackerFlows::target() const
{
    const std::shared_ptr<const Document> document = m_target.lock();
    return std::ranges::count(m_workspace.project.datasets(), document) > 0 ? document.get() : nullptr;
}

} // namespace plateau
