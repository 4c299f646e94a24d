import { Stack, Text, VisuallyHidden } from '@mantine/core';
import { citar } from '@/admin/pessoas';
import { date, instant } from '@/shared/format';
import { prazoPorExtenso, RESULTADOS_DO_PROCESSO } from '@/shared/processos';
import { Facts, PageLink, Section } from '@/shared/ui';
import { Prazo } from '../Prazo';
import type { ProcessoCitadoFragment, ProcessoDoGabineteFragment } from './processo.generated';
import classes from './processo.module.css';

interface Props {
  processo: ProcessoDoGabineteFragment;
}

function Etapas({ processo: { etapas, etapa, concluidoEm } }: Props) {
  const atual = etapas.findIndex(({ codigo }) => codigo === etapa.codigo);
  return (
    <ol className={classes.etapas} aria-label="Etapas">
      {etapas.map(({ codigo, nome, setor, prazo }, indice) => {
        const emCurso = indice === atual && !concluidoEm;
        const feita = indice <= atual && !emCurso;
        return (
          <li key={codigo} aria-current={emCurso ? 'step' : undefined} data-feita={feita || undefined}>
            <Text size="sm" fw={emCurso ? 650 : 450}>
              {indice + 1}. {nome}
              {feita && <VisuallyHidden> (feita)</VisuallyHidden>}
            </Text>
            <Text size="xs" c="dimmed">
              {[setor?.nome, prazo && prazoPorExtenso(prazo)].filter(Boolean).join(' · ')}
            </Text>
          </li>
        );
      })}
    </ol>
  );
}

const link = (to: string, texto: string) => (
  <PageLink to={to} inherit>
    {texto}
  </PageLink>
);

const citados = (processos: readonly ProcessoCitadoFragment[]) =>
  processos.length > 0 && (
    <Stack gap={2}>
      {processos.map(({ id, numero, assunto }) => (
        <span key={id}>{link(`/processos/${id}`, `${numero}: ${assunto}`)}</span>
      ))}
    </Stack>
  );

/** Where the case stands, and whom and what it concerns. */
export function Resumo({ processo }: Props) {
  const { contribuinte, conta, imovel, empresa, principal, origem, prazoDaEtapa, prazoFinal } = processo;
  const { concluidoEm, resultado, nota, comentario } = processo;
  const corre = processo.situacao === 'EM_ANDAMENTO';
  return (
    <Section>
      <Etapas processo={processo} />
      <Facts
        items={[
          {
            label: 'Interessado',
            value: contribuinte && link(`/contribuintes/${contribuinte.id}`, citar(contribuinte)),
            wide: true,
          },
          {
            label: 'Aberto no portal por',
            value: conta && [conta.nome, conta.email].filter(Boolean).join(', '),
            wide: true,
          },
          {
            label: 'Imóvel',
            value: imovel && link(`/imoveis/${imovel.id}`, `${imovel.inscricao}: ${imovel.endereco}`),
            wide: true,
          },
          {
            label: 'Inscrição da empresa',
            value:
              empresa &&
              link(`/empresas/${empresa.id}`, [empresa.inscricao, empresa.nomeFantasia].filter(Boolean).join(': ')),
            wide: true,
          },
          { label: 'Aberto em', value: instant(processo.abertoEm) },
          { label: 'Setor', value: processo.setor?.nome },
          { label: 'Responsável', value: processo.responsavel?.nome ?? (!concluidoEm && 'Ninguém assumiu') },
          { label: 'Equipe', value: processo.equipe.map(({ nome }) => nome).join(', ') },
          { label: 'Prazo da etapa', value: prazoDaEtapa && <Prazo ate={prazoDaEtapa} /> },
          { label: 'Prazo para decidir', value: prazoFinal && (corre ? <Prazo ate={prazoFinal} /> : date(prazoFinal)) },
          { label: 'Concluído em', value: concluidoEm && date(concluidoEm) },
          { label: 'Resultado', value: resultado && RESULTADOS_DO_PROCESSO[resultado][0] },
          { label: 'No portal', value: !processo.visivel && 'Oculto até a primeira ciência' },
          {
            label: 'Avaliação',
            value: nota && [`Nota ${nota} de 5`, comentario].filter(Boolean).join(': '),
            wide: true,
          },
          { label: 'Apenso ao processo', value: principal && citados([principal]), wide: true },
          { label: 'Apensos', value: citados(processo.apensos.nodes), wide: true },
          { label: 'Veio do processo', value: origem && citados([origem]), wide: true },
          { label: 'Deu origem a', value: citados(processo.derivados.nodes), wide: true },
        ]}
      />
    </Section>
  );
}
