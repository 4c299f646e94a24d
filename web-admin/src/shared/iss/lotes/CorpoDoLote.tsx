import { Text } from '@mantine/core';
import { useEffect, useState } from 'react';
import { useQuery } from '../../api';
import { instant } from '../../format';
import { DataTable, Facts, Section, Status } from '../../ui';
import { CANAIS } from '../palavras';
import { VerLoteDeRps, type LoteInteiroFragment } from './lotes.generated';
import { SITUACOES_DO_LOTE } from './TabelaDeLotes';

/** Reads it again each second, for as long as it waits. */
export function useLote(id: string) {
  const [esperando, setEsperando] = useState(false);
  const query = useQuery(VerLoteDeRps, { id }, { every: esperando ? 1 : undefined });
  const pendente = query.data?.loteDeRps?.situacao === 'PENDENTE';
  useEffect(() => setEsperando(pendente), [pendente]);
  return query;
}

function Mensagens({ situacao, mensagens }: LoteInteiroFragment) {
  const recusado = situacao === 'RECUSADO';
  return (
    <Section
      title={recusado ? 'O que corrigir' : 'Alertas'}
      description={recusado && 'Nenhum RPS virou nota. Corrigido, o lote pode voltar com o mesmo número.'}
    >
      <DataTable
        label="Mensagens do lote"
        rows={mensagens}
        columns={[
          {
            label: 'Onde',
            value: ({ numeroDoRps, serieDoRps }) =>
              numeroDoRps ? `RPS ${numeroDoRps}, série ${serieDoRps}` : 'Todo o lote',
          },
          { label: 'Código', value: ({ codigo }) => codigo },
          { label: 'Mensagem', value: ({ mensagem }) => mensagem },
        ]}
        empty={null}
      />
    </Section>
  );
}

/** `notas` is the address that the notes' pages are under. */
export function CorpoDoLote({ lote, notas }: { lote: LoteInteiroFragment; notas: string }) {
  return (
    <>
      <Section>
        <Facts
          items={[
            { label: 'Lote', value: lote.numero },
            { label: 'Situação', value: <Status of={SITUACOES_DO_LOTE[lote.situacao]} /> },
            { label: 'RPS', value: lote.quantidade },
            { label: 'Por onde', value: `${CANAIS[lote.canal]}, ABRASF ${lote.versao}` },
            { label: 'Recebido em', value: instant(lote.recebidoEm) },
            { label: 'Examinado em', value: lote.processadoEm && instant(lote.processadoEm) },
            { label: 'Protocolo', value: lote.protocolo, wide: true },
          ]}
        />
        {lote.situacao === 'PENDENTE' && (
          <Text size="sm" role="status">
            O lote está na fila. Esta página se atualiza sozinha.
          </Text>
        )}
      </Section>
      {lote.mensagens.length > 0 && <Mensagens {...lote} />}
      {lote.nfses.nodes.length > 0 && (
        <Section title="Notas emitidas">
          <DataTable
            label="Notas do lote"
            rows={lote.nfses.nodes}
            columns={[
              { label: 'Nota', value: ({ numero }) => `Nota ${numero}`, link: ({ id }) => `${notas}/${id}` },
              { label: 'RPS', kind: 'code', value: ({ dps }) => dps.rps?.numero },
              { label: 'Valor', kind: 'money', value: ({ valorServicos }) => valorServicos },
              { label: 'ISS', kind: 'money', value: ({ iss }) => iss },
            ]}
            empty={null}
          />
        </Section>
      )}
    </>
  );
}
