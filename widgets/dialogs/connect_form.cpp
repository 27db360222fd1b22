#include "widgets/dialogs/connect_form.h"

#include "core/io/trackers/origin.h"
#include "core/io/translation.h"
#include "core/workspace/tracker_settings.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace plateau {

ConnectForm::ConnectForm(const std::optional<TrackerLink>& link, QWidget* parent)
    : QWidget(parent),
      m_form(new QFormLayout(this)),
      m_address(new QLineEdit),
      m_tracker(new QComboBox),
      m_user(new QLineEdit),
      m_token(new QLineEdit),
      m_hint((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_keychain(new QCheckBox(tr("&Keep the token in the system's keychain"))),
      m_query(new QLineEdit),
      m_caFile(new QLineEdit),
      m_plainHttp(new QCheckBox(tr("Allow plain &http, which others on the network can read")))
{
    const std::array<std::pair<QWidget*, const char*>, 9> names{{{m_address, "trackerAddress"},
                                                                 {m_tracker, "trackerKind"},
                                                                 {m_user, "trackerUser"},
                                                                 {m_token, "trackerToken"},
                                                                 {m_hint, "tokenHint"},
                                                                 {m_keychain, "useKeychain"},
                                                                 {m_query, "trackerQuery"},
                                                                 {m_caFile, "caFile"},
                                                                 {m_plainHttp, "allowHttp"}}};
    for (const auto& named : names)
        named.first->setObjectName(named.second);
    m_address->setPlaceholderText(tr("Paste your project's address from the browser"));
    m_tracker->addItem(QString());
    for (const Tracker& tracker : trackers())
        m_tracker->addItem(tracker.name, tracker.key);
    m_user->setPlaceholderText(tr("For Jira Cloud; or your user name, if an older Jira takes only a password"));
    m_token->setEchoMode(QLineEdit::Password);
    m_token->setPlaceholderText(tr("Leave empty for the stored one, or for a public project"));
    m_hint->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_hint->setFixedHeight(4 * fontMetrics().lineSpacing());
    m_keychain->setChecked(true);
    m_caFile->setPlaceholderText(tr("Only if your company signs its own certificates"));

    m_form->setContentsMargins({});
    m_form->addRow(tr("&Address"), m_address);
    m_form->addRow(tr("T&racker"), m_tracker);
    m_form->addRow(tr("&E-mail"), m_user);
    m_form->addRow(tr("T&oken"), m_token);
    m_form->addRow(QString(), m_hint);
    m_form->addRow(QString(), m_keychain);
    m_form->addRow(tr("&Query"), m_query);
    auto* caLabel = new QLabel(tr("CA f&ile"));
    caLabel->setBuddy(m_caFile);
    m_form->addRow(caLabel, makeCertificateRow());
    m_form->addRow(QString(), m_plainHttp);

    if (link) {
        m_address->setText(toQString(link->address));
        m_tracker->setCurrentIndex(std::max(m_tracker->findData(toQString(link->tracker)), 0));
        m_query->setText(toQString(link->query));
    }
    setFocusProxy(link ? m_token : m_address);
    followAddress();
    connect(m_address, &QLineEdit::textChanged, this, &ConnectForm::followAddress);
    connect(m_tracker, &QComboBox::currentIndexChanged, this, &ConnectForm::followAddress);
    for (const QLineEdit* field : {m_user, m_token, m_query, m_caFile})
        connect(field, &QLineEdit::textChanged, this, &ConnectForm::changed);
    for (const QCheckBox* box : {m_keychain, m_plainHttp})
        connect(box, &QCheckBox::toggled, this, &ConnectForm::changed);
}

TrackerLink ConnectForm::link() const
{
    return {m_tracker->currentData().toString().toStdString(), m_address->text().trimmed().toStdString(),
            m_query->text().trimmed().toStdString()};
}

TrackerAccess ConnectForm::access() const
{
    return {{m_token->text().trimmed(), m_user->text().trimmed()},
            {m_plainHttp->isChecked(), m_caFile->text().trimmed()}};
}

bool ConnectForm::usesKeychain() const
{
    return m_keychain->isChecked();
}

QLayout* ConnectForm::makeCertificateRow()
{
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, [this] {
        auto* dialog = new QFileDialog(this, tr("Choose a CA File"), {},
                                       tr("Certificates (*.pem *.crt *.cer *.der);;All files (*)"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, m_caFile, &QLineEdit::setText);
        dialog->open();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_caFile, 1);
    row->addWidget(choose);
    return row;
}

void ConnectForm::followAddress()
{
    const Tracker* recognised = recogniseTracker(m_address->text());
    m_tracker->setItemText(0, recognised ? tr("%1, by the address").arg(recognised->name) : tr("By the address"));
    const Tracker* tracker = m_tracker->currentIndex() > 0 ? findTracker(link().tracker) : recognised;
    m_form->setRowVisible(m_user, tracker && tracker->asksForUser);
    m_hint->setText(tracker ? translated(tracker->tokenHint)
                            : tr("Plateau reads Jira, GitHub, GitLab, Azure DevOps, Redmine and Bugzilla. It changes "
                                 "nothing there, and sends the token nowhere else."));
    m_query->setPlaceholderText(tracker ? tr("Optional, such as %1").arg(tracker->exampleQuery) : tr("Optional"));

    const std::variant<Refusal, TrackerAddress> located = addressOf(link());
    const auto* address = std::get_if<TrackerAddress>(&located);
    m_form->setRowVisible(m_plainHttp, address && isExposed(QUrl(address->origin())));
    if (address && address->origin() != m_origin) {
        m_origin = address->origin();
        const Trust trust = storedTrust(m_origin);
        m_plainHttp->setChecked(trust.allowsPlainHttp);
        if (!trust.caFile.isEmpty())
            m_caFile->setText(trust.caFile);
    }
    emit changed();
}

} // namespace plateau
