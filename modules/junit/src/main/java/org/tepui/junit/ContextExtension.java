package org.tepui.junit;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.tepui.Context;
import org.tepui.GL;

/**
 * Ties a {@link TestContext} to JUnit's life cycle. JUnit may run each method of a test on another
 * thread, so the context is made current around each.
 */
final class ContextExtension
    implements BeforeEachCallback, AfterEachCallback, ParameterResolver, InvocationInterceptor {
  private static final Namespace NAMESPACE = Namespace.create(ContextExtension.class);
  private static final Set<Class<?>> PARAMETERS = Set.of(GL.class, Context.class, Screenshot.class);

  @Override
  public void beforeEach(ExtensionContext test) {
    test.getStore(NAMESPACE).put(TestContext.class, new TestContext(nearestAnnotation(test)));
  }

  @Override
  public void afterEach(ExtensionContext test) {
    TestContext context = test.getStore(NAMESPACE).remove(TestContext.class, TestContext.class);
    if (context != null) {
      context.finish();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
    return PARAMETERS.contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
    Class<?> type = parameter.getParameter().getType();
    TestContext context = contextOf(test);
    if (context == null) {
      throw new ParameterResolutionException(
          "Each test has its own %s, so %s cannot take one. Take it in a test or a @BeforeEach method."
              .formatted(type.getSimpleName(), parameter.getDeclaringExecutable().getName()));
    }
    if (type == Screenshot.class) {
      return new Screenshot(context, new Album(test));
    }
    return type == GL.class ? context.context().gl() : context.context();
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    whileCurrent(call, test);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    whileCurrent(call, test);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    whileCurrent(call, test);
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    return whileCurrent(call, test);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> call, DynamicTestInvocationContext dynamic, ExtensionContext test)
      throws Throwable {
    whileCurrent(call, test);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext test)
      throws Throwable {
    TestContext context = contextOf(test);
    if (context != null && context.awaitFree()) {
      context.whileCurrent(call);
    } else {
      call.proceed();
    }
  }

  private static <T> T whileCurrent(Invocation<T> call, ExtensionContext test) throws Throwable {
    TestContext context = contextOf(test);
    return context == null ? call.proceed() : context.whileCurrent(call);
  }

  private static @Nullable TestContext contextOf(ExtensionContext test) {
    return test.getStore(NAMESPACE).get(TestContext.class, TestContext.class);
  }

  private static WithContext nearestAnnotation(ExtensionContext test) {
    Optional<WithContext> own =
        AnnotationSupport.findAnnotation(test.getElement(), WithContext.class);
    return own.or(() -> test.getParent().map(ContextExtension::nearestAnnotation))
        .orElseThrow(() -> new ExtensionConfigurationException("the test has no @WithContext"));
  }
}
