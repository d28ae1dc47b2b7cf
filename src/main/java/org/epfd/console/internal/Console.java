package org.epfd.console.internal;

import jakarta.servlet.DispatcherType;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.jspecify.annotations.Nullable;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.servlet.autoconfigure.HttpEncodingAutoConfiguration;
import org.springframework.boot.servlet.autoconfigure.MultipartAutoConfiguration;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.web.context.support.StandardServletEnvironment;

/** The web server of {@code epfd serve --port}: the examiner's pages, the HTTP API and the operator's endpoints. */
public final class Console implements AutoCloseable {
    /** Where an upload goes, and how the job that reads there is told. */
    public record Intake(Path inbox, Runnable fire) {}

    /** What the pages are about. */
    record Site(Home home, Database database, @Nullable Intake intake) {}

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({
        TomcatServletWebServerAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        HttpMessageConvertersAutoConfiguration.class,
        HttpEncodingAutoConfiguration.class,
        MultipartAutoConfiguration.class,
        ErrorMvcAutoConfiguration.class
    })
    @Import({
        Security.class,
        Faults.class,
        Api.class,
        Monitoring.class,
        TodayPage.class,
        DocketPage.class,
        NoticePage.class,
        ExaminationPage.class,
        RequestPage.class,
        UploadPage.class,
        PageFrame.class,
        DocketCache.class,
        WorkRate.class,
        Uploads.class
    })
    static class Context {
        @Bean
        FilterRegistrationBean<HostFilter> gate(Access access) {
            FilterRegistrationBean<HostFilter> gate = new FilterRegistrationBean<>(new HostFilter(access));
            gate.setOrder(-200);
            return gate;
        }

        @Bean
        DelegatingFilterProxyRegistrationBean secured() {
            DelegatingFilterProxyRegistrationBean security =
                    new DelegatingFilterProxyRegistrationBean("springSecurityFilterChain");
            security.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
            security.setOrder(-100);
            return security;
        }

        /** Behind a proxy the address is the declared one. No forwarded header is believed. */
        @Bean
        TomcatConnectorCustomizer proxied(Access access) {
            return connector -> {
                URI url = access.publicUrl();
                if (access.proxied() && url != null) {
                    connector.setScheme("https");
                    connector.setSecure(true);
                    connector.setProxyName(url.getHost());
                    connector.setProxyPort(url.getPort() < 0 ? 443 : url.getPort());
                }
            };
        }
    }

    private final ConfigurableApplicationContext context;
    private final Access access;

    /** @param intake absent if this service takes in no files */
    public Console(Home home, Database database, Access access, @Nullable Intake intake) {
        this.access = access;
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE); // logback.xml is already in force.
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        // Only what is set here counts: SERVER_ADDRESS and the like must not open the console to others.
        StandardServletEnvironment environment = new StandardServletEnvironment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
        try {
            context = new SpringApplicationBuilder(Context.class)
                    .web(WebApplicationType.SERVLET)
                    .environment(environment)
                    .bannerMode(Banner.Mode.OFF)
                    .logStartupInfo(false)
                    .registerShutdownHook(false)
                    .properties(properties(access))
                    .initializers(starting -> {
                        starting.getBeanFactory().registerSingleton("site", new Site(home, database, intake));
                        starting.getBeanFactory().registerSingleton("access", access);
                    })
                    .run();
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "the " + access + " cannot start: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
    }

    private static Map<String, Object> properties(Access access) {
        Map<String, Object> set = new HashMap<>();
        set.put("spring.config.location", "");
        set.put("server.address", access.address().getHostAddress());
        set.put("server.port", access.port());
        set.put("server.forward-headers-strategy", "none");
        set.put("server.shutdown", "immediate");
        set.put("server.servlet.session.timeout", "8h");
        set.put("server.servlet.session.tracking-modes", "cookie");
        set.put("server.servlet.session.cookie.same-site", "lax");
        set.put("server.tomcat.use-relative-redirects", true);
        set.put("server.tomcat.threads.max", 16);
        set.put("server.tomcat.threads.min-spare", 2);
        set.put("server.tomcat.max-part-count", Uploads.MOST_FILES + 10);
        set.put("server.tomcat.max-parameter-count", Uploads.MOST_FILES + 100);
        set.put("server.tomcat.max-part-header-size", "2KB");
        set.put("server.tomcat.max-http-form-post-size", "8MB");
        set.put("spring.web.resources.add-mappings", false);
        set.put("spring.mvc.servlet.load-on-startup", 1);
        set.put("spring.servlet.multipart.max-file-size", Uploads.MOST_FILE_BYTES + "B");
        set.put("spring.servlet.multipart.max-request-size", Uploads.MOST_BYTES + "B");
        Access.KeyStore keys = access.keyStore();
        if (keys != null) {
            set.put("server.ssl.key-store", keys.file().toUri().toString());
            set.put("server.ssl.key-store-password", keys.password());
        }
        return set;
    }

    public int port() {
        return Objects.requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
    }

    public String url() {
        String host = access.address().getHostAddress();
        return access.publicUrl() != null
                ? access.publicUrl().toString()
                : (access.keyStore() == null ? "http://" : "https://") + (host.contains(":") ? "[" + host + "]" : host)
                        + ":" + port() + "/";
    }

    @Override
    public void close() {
        context.close();
    }
}
