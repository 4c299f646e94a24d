import { Alert } from '@mantine/core';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import type { ContextoDaPagina, MontarPagina } from '@core/platform/plugins/plugin-page';
import { ApiError, request } from '../api';
import { date, instant, money } from '../format';
import { useSession } from '../session';
import { town, type PluginPageInfo } from '../town';
import { Failure, Loading, Page, Section } from '../ui';
import classes from './PluginPage.module.css';

export function PluginPage({ page: { plugin, codigo, titulo, ajuda } }: { page: PluginPageInfo }) {
  const host = useRef<HTMLDivElement>(null);
  const [outcome, setOutcome] = useState<{ error?: unknown }>();
  const navigate = useNavigate();
  const { data: eu, isPending } = useSession();

  const contextFor = useEffectEvent((saida: AbortSignal): ContextoDaPagina => ({
    municipio: { slug: town.slug, nome: town.nome, uf: town.uf },
    permissoes: eu?.permissoes ?? [],
    graphql: (text, variaveis) => request({ name: '', text, idempotent: false }, variaveis),
    navegar: (caminho) => void navigate(caminho),
    formatar: { dinheiro: money, data: date, instante: instant },
    saida,
  }));

  useEffect(() => {
    if (isPending) return;
    const leaving = new AbortController();
    const element = document.createElement('div');
    host.current?.replaceChildren(element);
    import(/* @vite-ignore */ `/t/${town.slug}/assets/plugins/${plugin}/${codigo}.js`)
      .then(({ default: montar }: { default: MontarPagina }) => montar(element, contextFor(leaving.signal)))
      .then(
        () => setOutcome({}),
        (error: unknown) => setOutcome({ error }),
      );
    return () => leaving.abort();
  }, [plugin, codigo, isPending]);

  const error = outcome?.error;
  return (
    <Page title={titulo} help={ajuda}>
      <Section>
        {!outcome && <Loading />}
        {error instanceof ApiError && <Failure error={error} />}
        {error instanceof Error && !(error instanceof ApiError) && (
          <Alert color="red" title={`Esta página do plugin "${plugin}" falhou`}>
            Informe ao suporte: {error.message}
          </Alert>
        )}
        <div ref={host} className={classes.plugin} />
      </Section>
    </Page>
  );
}
