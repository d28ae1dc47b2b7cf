package org.epfd.console.internal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** What is turned away before Spring Security, which would read a form's whole body to look for its token. */
final class HostFilter extends OncePerRequestFilter {
    private final Access access;

    HostFilter(Access access) {
        this.access = access;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean files = Objects.toString(request.getContentType(), "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
        if (!access.answersTo(Objects.toString(request.getHeader("Host"), ""))) {
            Faults.write(response, HttpStatus.BAD_REQUEST, "The Host header does not name this service.");
        } else if (files && !request.getRequestURI().equals("/upload")) {
            Faults.write(response, HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Files go to /upload.");
        } else if (files && request.getContentLengthLong() > Uploads.MOST_BYTES) {
            Faults.write(response, HttpStatus.CONTENT_TOO_LARGE, Uploads.LIMITS);
        } else {
            chain.doFilter(request, response);
        }
    }
}
