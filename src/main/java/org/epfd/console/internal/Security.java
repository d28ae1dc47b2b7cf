package org.epfd.console.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.report.TextTable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.CsrfConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.oauth2.core.oidc.user.OidcUserAuthority;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;
import org.springframework.security.oauth2.server.resource.authentication.OpaqueTokenAuthenticationProvider;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.security.web.csrf.CsrfFilter;

/** Who gets in. A reader may look; only an examiner may change anything. The token alone makes an examiner. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class Security {
    static final String EXAMINER = "examiner";

    private static final String READER = "reader";
    private static final String METRICS = "metrics";
    private static final String TOKEN_HOLDER = "token holder";
    private static final String PAGE_POLICY =
            "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src data:; frame-src 'self'; frame-ancestors 'self'; base-uri 'none'";

    private final Access access;
    private final @Nullable ClientRegistration client;
    private final AuthenticationManager bearers;

    Security(Access access) {
        this.access = access;
        Access.Provider provider = access.provider();
        client = provider == null
                ? null
                : ClientRegistrations.fromOidcIssuerLocation(provider.issuer())
                        .registrationId("provider")
                        .clientId(provider.clientId())
                        .clientSecret(provider.clientSecret())
                        .scope("openid", "profile")
                        .build();
        List<AuthenticationProvider> kinds = new ArrayList<>();
        kinds.add(new OpaqueTokenAuthenticationProvider(token -> {
            if (!access.isToken(token)) {
                throw new BadOpaqueTokenException("the token is not this service's");
            }
            return new DefaultOAuth2AuthenticatedPrincipal(
                    TOKEN_HOLDER,
                    Map.of("sub", TOKEN_HOLDER),
                    AuthorityUtils.createAuthorityList(provider == null ? EXAMINER : METRICS));
        }));
        if (provider != null && client != null) {
            NimbusJwtDecoder decoder = NimbusJwtDecoder.withJwkSetUri(
                            Objects.requireNonNull(client.getProviderDetails().getJwkSetUri()))
                    .discoverJwsAlgorithms()
                    .build();
            decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                    new JwtTimestampValidator(),
                    new JwtIssuerValidator(provider.issuer()),
                    new JwtAudienceValidator(provider.audience())));
            JwtAuthenticationProvider signed = new JwtAuthenticationProvider(decoder);
            signed.setJwtAuthenticationConverter(
                    jwt -> new JwtAuthenticationToken(jwt, roles(jwt.getClaims(), provider), name(jwt.getClaims())));
            kinds.add(signed);
        }
        bearers = new ProviderManager(kinds);
    }

    private static List<GrantedAuthority> roles(Map<String, Object> claims, Access.Provider provider) {
        Object found = claims.get(provider.rolesClaim());
        if (found == null) {
            found = claims;
            for (String key : provider.rolesClaim().split("\\.", -1)) {
                found = found instanceof Map<?, ?> map ? map.get(key) : null;
            }
        }
        Collection<?> named = found instanceof Collection<?> list
                ? list
                : List.of(String.valueOf(found).split(" ", -1));
        return AuthorityUtils.createAuthorityList(
                Stream.of(READER, EXAMINER).filter(named::contains).toList());
    }

    private static String name(Map<String, Object> claims) {
        return String.valueOf(claims.getOrDefault("preferred_username", claims.get("sub")));
    }

    static String name(HttpServletRequest signedIn) {
        return name((Authentication) signedIn.getUserPrincipal());
    }

    static String name(Authentication user) {
        return user.getPrincipal() instanceof OidcUser person ? name(person.getClaims()) : user.getName();
    }

    static boolean examiner(@Nullable Authentication user) {
        return user != null
                && AuthorityUtils.authorityListToSet(user.getAuthorities()).contains(EXAMINER);
    }

    /** No cookie counts here, so no other site can make a browser call it. */
    @Bean
    @Order(1)
    SecurityFilterChain api(HttpSecurity http) {
        AuthenticationEntryPoint unknown = (request, response, fault) -> {
            response.setHeader("WWW-Authenticate", "Bearer");
            Faults.write(response, HttpStatus.UNAUTHORIZED, "Send a valid token as 'Authorization: Bearer'.");
        };
        AccessDeniedHandler denied = (request, response, fault) ->
                Faults.write(response, HttpStatus.FORBIDDEN, "Your roles do not allow this.");
        return http.securityMatcher("/api/**", "/actuator/**")
                .authorizeHttpRequests(rules -> rules.requestMatchers(HttpMethod.GET, "/actuator/health")
                        .permitAll()
                        .requestMatchers(HttpMethod.GET, "/actuator/prometheus")
                        .hasAnyAuthority(METRICS, READER, EXAMINER)
                        .requestMatchers(HttpMethod.GET, "/api/**")
                        .hasAnyAuthority(READER, EXAMINER)
                        .anyRequest()
                        .hasAuthority(EXAMINER))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(CsrfConfigurer::disable)
                .oauth2ResourceServer(server -> server.authenticationManagerResolver(request -> bearers)
                        .authenticationEntryPoint(unknown)
                        .accessDeniedHandler(denied))
                .exceptionHandling(
                        faults -> faults.authenticationEntryPoint(unknown).accessDeniedHandler(denied))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http) {
        http.authorizeHttpRequests(rules -> rules.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/login", "/style.css")
                        .permitAll()
                        .requestMatchers("/upload/**")
                        .hasAuthority(EXAMINER)
                        .requestMatchers(HttpMethod.GET, "/**")
                        .hasAnyAuthority(READER, EXAMINER)
                        .anyRequest()
                        .hasAuthority(EXAMINER))
                // An upload by anyone but an examiner is refused anyway, and then its body need not be read.
                .csrf(csrf -> csrf.requireCsrfProtectionMatcher(request -> CsrfFilter.DEFAULT_CSRF_MATCHER.matches(
                                request)
                        && (!request.getRequestURI().equals("/upload")
                                || examiner(SecurityContextHolder.getContext().getAuthentication()))))
                .headers(headers -> headers.frameOptions(frames -> frames.sameOrigin())
                        .contentSecurityPolicy(policy -> policy.policyDirectives(PAGE_POLICY)))
                .oauth2ResourceServer(server -> server.authenticationManagerResolver(request -> bearers))
                .logout(logout -> logout.logoutSuccessUrl("/login?out"))
                .exceptionHandling(
                        faults -> faults.authenticationEntryPoint(new LoginUrlAuthenticationEntryPoint("/login"))
                                .accessDeniedHandler((request, response, fault) ->
                                        response.sendError(HttpStatus.FORBIDDEN.value())));
        Access.Provider provider = access.provider();
        if (provider == null || client == null) {
            return http.authenticationManager(this::byToken)
                    .formLogin(form ->
                            form.loginPage("/login").usernameParameter("name").passwordParameter("token"))
                    .build();
        }
        return http.oauth2Login(login -> login.clientRegistrationRepository(
                                new InMemoryClientRegistrationRepository(client))
                        .loginPage("/login")
                        .userInfoEndpoint(user -> user.userAuthoritiesMapper(granted -> granted.stream()
                                .flatMap(each -> each instanceof OidcUserAuthority person
                                        ? roles(person.getAttributes(), provider).stream()
                                        : Stream.empty())
                                .toList())))
                .build();
    }

    /** The name is only the person's own word, and is recorded as that. */
    private Authentication byToken(Authentication form) {
        if (!access.isToken(String.valueOf(form.getCredentials()).strip())) {
            throw new BadCredentialsException("the token is not this service's");
        }
        String name = TextTable.printable(form.getName()).strip();
        return UsernamePasswordAuthenticationToken.authenticated(
                name.isEmpty()
                        ? TOKEN_HOLDER
                        : name.substring(0, Math.min(200, name.length())) + " (" + TOKEN_HOLDER + ")",
                null,
                AuthorityUtils.createAuthorityList(EXAMINER));
    }
}
