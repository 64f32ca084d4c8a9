/**
 * Sub-models joined as in Nicol and Heidelberger's U.P.S., built on the modelling API alone.
 *
 * <pre>
 *   sub-model --ship--&gt; carrier --route--&gt; remote mailbox --&gt; station of another sub-model
 * </pre>
 *
 * <p>A {@link io.gtw.submodel.SubModel} makes a whole sequential simulator one conservative LP. A
 * {@link io.gtw.submodel.Depot} is an ordinary LP with the same carriers and stations.
 */
@org.jspecify.annotations.NullMarked
package io.gtw.submodel;
