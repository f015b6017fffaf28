package dev.formbridge.agency;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.hibernate.Session;
import org.hibernate.cfg.MultiTenancySettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.vendor.HibernateJpaDialect;
import org.springframework.transaction.TransactionDefinition;

/** Tells PostgreSQL and Hibernate, each on its own, which agency a transaction is for. */
@Configuration(proxyBeanMethods = false)
class TenancyConfiguration {

    private static final Logger log = LoggerFactory.getLogger(TenancyConfiguration.class);

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entityManagers) {
        return new JpaTransactionManager(entityManagers) {
            @Override
            public void afterPropertiesSet() {
                super.afterPropertiesSet();
                setJpaDialect(new AgencyDialect());
            }
        };
    }

    @Bean
    HibernatePropertiesCustomizer agencyOfEntities() {
        return properties ->
                properties.put(MultiTenancySettings.MULTI_TENANT_IDENTIFIER_RESOLVER, new AgencyResolver());
    }

    @Bean
    ApplicationRunner rowSecurityWarning(JdbcClient jdbc) {
        return arguments -> jdbc.sql(
                        "select rolname from pg_roles where rolname = current_user and (rolsuper or rolbypassrls)")
                .query(String.class)
                .optional()
                .ifPresent(role -> log.warn("""

                        ********************************************************************************
                        WARNING: the database role "{}" bypasses row-level security.
                        Only Formbridge's own checks keep agencies apart; PostgreSQL does not.
                        Set SPRING_DATASOURCE_USERNAME to a role without SUPERUSER and BYPASSRLS.
                        ********************************************************************************""", role));
    }

    private static final class AgencyDialect extends HibernateJpaDialect {

        @Override
        public Object beginTransaction(EntityManager entityManager, TransactionDefinition definition)
                throws SQLException {
            Object transaction = super.beginTransaction(entityManager, definition);
            CurrentAgency.find()
                    .ifPresent(actor -> entityManager.unwrap(Session.class).doWork(connection -> {
                        // Local to the transaction, so a pooled connection carries nothing over.
                        try (PreparedStatement set =
                                connection.prepareStatement("select set_config('app.agency', ?, true)")) {
                            set.setString(1, actor.agencyId());
                            set.execute();
                        }
                    }));
            return transaction;
        }
    }

    private static final class AgencyResolver implements CurrentTenantIdentifierResolver<String> {

        private static final String NO_AGENCY = "-";

        @Override
        public String resolveCurrentTenantIdentifier() {
            return CurrentAgency.find().map(Actor::agencyId).orElse(NO_AGENCY);
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return true;
        }
    }
}
