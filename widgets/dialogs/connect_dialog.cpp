#include "widgets/dialogs/connect_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/dialogs/connect_form.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace plateau {
namespace {

QString sentenceOnAccount(const std::optional<QString>& account)
{
    if (!account)
        return ConnectDialog::tr("Not signed in.");
    return account->isEmpty() ? ConnectDialog::tr("The token is accepted.")
                              : ConnectDialog::tr("Signed in as %1.").arg(toQString(excerpt(account->toStdString())));
}

} // namespace

ConnectDialog::ConnectDialog(const Document* document, std::shared_ptr<TokenStore> tokens, QWidget* parent)
    : QDialog(parent),
      m_tokens(std::move(tokens)),
      m_origin(document ? std::optional(document->dataset.origin) : std::nullopt),
      m_form(new ConnectForm(document ? document->dataset.origin.link : std::nullopt)),
      m_refreshes(new QCheckBox),
      m_notice(new Notice),
      m_progress(new QProgressBar)
{
    setWindowTitle(tr("Connect to a Tracker"));
    m_refreshes->setObjectName("refreshesOpen");
    if (document)
        m_refreshes->setText(tr("Refresh “%1” from it, with its criteria and &filters")
                                 .arg(toQString(excerpt(document->dataset.name)).replace('&', "&&")));
    m_refreshes->setChecked(document && document->dataset.origin.link);
    m_notice->setObjectName("connectNotice");
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(gridStep);
    keepRoomWhenHidden(m_progress);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* test = buttons->addButton(tr("&Test"), QDialogButtonBox::ActionRole);
    test->setObjectName("testConnection");
    QPushButton* confirm = buttons->addButton(tr("Co&nnect"), QDialogButtonBox::AcceptRole);
    confirm->setObjectName("confirmConnection");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addWidget(m_refreshes);
    layout->addStretch();
    layout->addWidget(m_notice);
    layout->addWidget(m_progress);
    layout->addWidget(buttons);
    confirm->setDefault(true);
    test->setAutoDefault(false);
    m_refreshes->setVisible(document != nullptr);
    m_progress->hide();
    m_form->setFocus();
    resize(84 * gridStep, 52 * gridStep);

    connect(buttons, &QDialogButtonBox::accepted, this, &ConnectDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ConnectDialog::reject);
    connect(test, &QPushButton::clicked, this, [this] { start(DownloadExtent::Trial); });
    connect(m_form, &ConnectForm::changed, this, &ConnectDialog::stop);
    connect(m_refreshes, &QCheckBox::toggled, this, &ConnectDialog::stop);
    connect(&m_timer, &QTimer::timeout, this, &ConnectDialog::showProgress);
    connect(&m_downloader, &Downloader::trialPassed, this, &ConnectDialog::showTrial);
    connect(&m_downloader, &Downloader::finished, this, [this](const Download& download) {
        stop();
        m_download = download;
        QDialog::accept();
    });
    connect(&m_downloader, &Downloader::failed, this, [this](const QString& message) {
        stop();
        m_notice->display(Notice::Level::Error, message);
    });
}

void ConnectDialog::showMessage(const QString& message)
{
    m_notice->display(Notice::Level::Information, message);
}

bool ConnectDialog::usesKeychain() const
{
    return m_form->usesKeychain();
}

bool ConnectDialog::refreshesOpenDataset() const
{
    return m_refreshes->isChecked();
}

void ConnectDialog::accept()
{
    if (!m_timer.isActive() || m_request.extent == DownloadExtent::Trial)
        start(DownloadExtent::Whole);
}

void ConnectDialog::reject()
{
    if (m_timer.isActive())
        stop();
    else
        QDialog::reject();
}

void ConnectDialog::start(DownloadExtent extent)
{
    stop();
    m_request = {m_form->link(), m_form->access(), {}, extent};
    if (m_refreshes->isChecked() && m_origin->link) {
        m_request.link.needsToken = m_origin->link->needsToken && m_origin->link->address == m_request.link.address;
        m_request.roles = m_origin->settings.roles;
    }
    m_timer.start(100);
    showProgress();
    const std::variant<Refusal, TrackerAddress> located = addressOf(m_request.link);
    const auto* address = std::get_if<TrackerAddress>(&located);
    if (!address || !m_request.access.credentials.token.isEmpty() || !usesKeychain()) {
        m_downloader.start(m_request);
        return;
    }
    m_awaitingToken = std::make_unique<QObject>();
    m_tokens->readFor(*address, m_awaitingToken.get(), [this](const Credentials& stored) {
        m_request.access.credentials = stored;
        m_downloader.start(m_request);
    });
}

void ConnectDialog::stop()
{
    m_awaitingToken.reset();
    m_downloader.cancel();
    m_timer.stop();
    m_progress->hide();
    m_notice->clear();
}

void ConnectDialog::showProgress()
{
    const DownloadStatus status = m_downloader.status();
    const std::optional<BackgroundTask::State> state = m_downloader.state();
    m_progress->setMaximum(state && state->hasFraction ? 100 : 0);
    m_progress->setValue(state ? qRound(100 * state->fraction) : 0);
    m_progress->show();
    showMessage(ReadinessWording::joined(
        {status.account ? sentenceOnAccount(status.account) : QString(), Downloader::describe(status) + "…"}));
}

void ConnectDialog::showTrial(const DownloadStatus& status)
{
    stop();
    const QString found =
        status.total ? tr("The tracker shows %Ln record(s).", nullptr, *status.total) : tr("The issues can be read.");
    m_notice->display(status.account ? Notice::Level::Information : Notice::Level::Warning,
                      ReadinessWording::joined({sentenceOnAccount(status.account), found}));
}

} // namespace plateau
