#pragma once

#include "core/document/document.h"
#include "core/workspace/downloader.h"
#include "core/workspace/tracker_settings.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QProgressBar;

namespace plateau {

class ConnectForm;
class Notice;

/// Asks for a tracker, and downloads it. It is accepted only with a whole download; Test asks for
/// the first page alone, and stays open.
class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    /// It offers to refresh `document`, if that is not null, and starts from its tracker.
    ConnectDialog(const Document* document, std::shared_ptr<TokenStore> tokens, QWidget* parent);

    void showMessage(const QString& message);

    // Once it is accepted.
    const Download& download() const { return *m_download; }
    /// The access with which the download was made.
    const TrackerAccess& access() const { return m_request.access; }
    bool usesKeychain() const;
    bool refreshesOpenDataset() const;

    void accept() override;
    /// Stops a download; closes only if there is none.
    void reject() override;

private:
    void start(DownloadExtent extent);
    void stop();
    void showProgress();
    void showTrial(const DownloadStatus& status);

    std::shared_ptr<TokenStore> m_tokens;
    /// The origin of the data set that it offers to refresh.
    std::optional<Origin> m_origin;
    ConnectForm* m_form;
    QCheckBox* m_refreshes;
    Notice* m_notice;
    QProgressBar* m_progress;
    Downloader m_downloader;
    QTimer m_timer;
    /// Hears the keychain's answer. Null unless that is awaited.
    std::unique_ptr<QObject> m_awaitingToken;
    DownloadRequest m_request;
    std::optional<Download> m_download;
};

} // namespace plateau
