import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import type { Agent, AgentOptions } from 'node:http';
import { getProxyForUrl } from 'proxy-from-env';
import { parseWebAddress } from './addresses';
import { DownloadError } from './errors';

/** Returns a proxy's address, or nothing for a direct connection. */
export type ProxyFinder = (url: string) => Promise<string | undefined>;

/** The environment decides if it sets any proxy variable, so that `NO_PROXY` holds. */
export async function proxyFor(url: URL, system?: ProxyFinder): Promise<URL | undefined> {
  const isSet = Object.entries(process.env).some(
    ([name, value]) => value && /^(https?|all|no)_proxy$/i.test(name),
  );
  const address = isSet ? getProxyForUrl(url.href) : await system?.(url.href);
  if (!address) return undefined;
  const proxy = parseWebAddress(address);
  // The address may hold a password, so the message leaves it out.
  if (!proxy)
    throw new DownloadError(
      'offline',
      'the proxy cannot be used: its address must start with http:// or https://',
    );
  return proxy;
}

export function agentFor(url: URL, proxy: URL, options: AgentOptions): Agent {
  return url.protocol === 'https:'
    ? new HttpsProxyAgent(proxy, options)
    : new HttpProxyAgent(proxy, options);
}
