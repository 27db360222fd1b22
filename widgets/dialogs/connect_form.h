#pragma once

#include "core/io/trackers/access.h"
#include "core/io/trackers/address.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace plateau {

class PlainLabel;

/// The fields of the Connect dialog. It shows those that the address calls for.
class ConnectForm : public QWidget {
    Q_OBJECT

public:
    explicit ConnectForm(const std::optional<TrackerLink>& link, QWidget* parent = nullptr);

    TrackerLink link() const;
    /// Returns the access as typed. The token is empty if the user typed none.
    TrackerAccess access() const;
    bool usesKeychain() const;

signals:
    void changed();

private:
    QLayout* makeCertificateRow();
    void followAddress();

    QFormLayout* m_form;
    QLineEdit* m_address;
    QComboBox* m_tracker;
    QLineEdit* m_user;
    QLineEdit* m_token;
    PlainLabel* m_hint;
    QCheckBox* m_keychain;
    QLineEdit* m_query;
    QLineEdit* m_caFile;
    QCheckBox* m_plainHttp;
    /// The origin to which the file of certificates and the consent on show belong.
    QString m_origin;
};

} // namespace plateau
