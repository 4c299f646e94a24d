import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useState } from 'react';
import { distintos } from '@core/kernel';
import { Pendentes } from '@/admin/ajustes';
import { acoesSobreDebitos } from '@/admin/slots';
import type { Query } from '@/shared/api';
import { FASES, rotulosDe } from '@/shared/fases';
import { date, number } from '@/shared/format';
import { useSlot } from '@/shared/modules';
import { useCan, useToday } from '@/shared/session';
import { DateInput, Empty, ExportButton, Loaded, statusColumn, useChoice, type Column } from '@/shared/ui';
import { toCsv } from '@/shared/ui/columns';
import { SITUACOES } from '../situacoes';
import { doSujeito, type Sujeito } from '../sujeito';
import { PERMISSOES_DOS_ATOS } from './atos';
import { Bloqueios } from './Bloqueios';
import type { ExtratoDoBalcaoFragment, ExtratoQuery } from './debitos.generated';
import { EmitirGuia } from './EmitirGuia';
import { aceitaGuia, componentesDe, DEBITOS_POR_ATO, idsDe, situacaoDe, VALORES, type Debito } from './extrato';
import { Marcados } from './Marcados';
import { TabelaDeDebitos } from './TabelaDeDebitos';

/** Its phase, and what holds it. */
const etapasDe = ({ fase, bloqueios }: Debito) => distintos([FASES[fase][0], ...rotulosDe(bloqueios)]);

const exportadas = (debitos: readonly Debito[]): Column<Debito>[] => [
  { label: 'Inscrição ou número', kind: 'code', value: ({ origem }) => origem.numero },
  { label: 'Origem', value: ({ origem }) => origem.descricao },
  { label: 'Débito', value: ({ descricao }) => descricao },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  statusColumn('Situação', (debito) => SITUACOES[situacaoDe(debito)]),
  { label: 'Cobrança', value: (debito) => etapasDe(debito).join(', ') },
  ...componentesDe(debitos).map((qual): Column<Debito> => ({
    label: VALORES[qual],
    kind: 'money',
    value: (debito) => debito[qual],
  })),
];

/** Keeps what is half typed to itself, and reports only whole dates. */
function Dia({ em, onEm }: Pick<DebitosProps, 'em' | 'onEm'>) {
  const [digitando, setDigitando] = useState(false);
  return (
    <DateInput
      label="Valores em"
      w={150}
      value={digitando ? '' : em}
      onChange={(dia) => {
        setDigitando(!dia);
        if (dia) onEm(dia);
      }}
      onFocus={(event) => event.currentTarget.select()}
      onBlur={() => setDigitando(false)}
    />
  );
}

function Avisos({ extrato: { em, haMais, debitos, total } }: { extrato: ExtratoDoBalcaoFragment }) {
  return (
    <>
      {em < useToday() && (
        <Alert color="blue" p="sm" role="note">
          Esta é a posição ao fim de {date(em)}, sem o que foi pago ou lançado depois. Para emitir guias, use a data de
          hoje ou uma futura.
        </Alert>
      )}
      {haMais && (
        <Alert color="yellow" p="sm" role="note">
          A lista mostra {number(debitos.length)} dos {number(total.quantidade)} débitos, e os totais acima somam todos.
          Para ver os demais, abra cada imóvel.
        </Alert>
      )}
    </>
  );
}

interface DebitosProps {
  sujeito: Sujeito;
  query: Query<ExtratoQuery>;
  em: string;
  onEm: (dia: string) => void;
}

export function Debitos({ sujeito, query, em, onEm }: DebitosProps) {
  const can = useCan();
  const hoje = useToday();
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const [emitindo, setEmitindo] = useState(false);
  const extrato = query.data && doSujeito(query.data)?.extrato;
  const todos = extrato?.debitos ?? [];
  const etapas = distintos(todos.flatMap(etapasDe));
  const opcoes = Object.fromEntries(etapas.map((uma) => [uma, uma]));
  const [etapa, filtro] = useChoice('cobranca', 'Mostrar', opcoes, 'Todos os débitos');
  const debitos = todos.filter((debito) => !etapa || etapasDe(debito).includes(etapa));
  const age = useSlot(acoesSobreDebitos).length > 0 || can(['guias.emitir', ...PERMISSOES_DOS_ATOS]);
  const atual = em >= hoje;
  const marcaveis = atual && age ? debitos.filter(aceitaGuia) : [];
  const vencidos = marcaveis.filter((debito) => situacaoDe(debito) === 'VENCIDO');
  // From the list, so that a debt that was paid meanwhile is no longer ticked.
  const marcados = marcaveis.filter(({ debitoId }) => ids.has(debitoId));
  const emitir = () => setEmitindo(can('guias.emitir') && marcados.length > 0 && marcados.length <= DEBITOS_POR_ATO);

  const marcar = (rotulo: string, quais: readonly Debito[]) =>
    quais.length > 0 && (
      <Button variant="light" onClick={() => setIds(new Set(idsDe(quais)))}>
        {rotulo}
      </Button>
    );

  const vazio = (
    <Empty icon={IconCircleCheck} title={atual ? 'Nenhum débito em aberto' : `Nada se devia em ${date(em)}`}>
      O que já foi pago está nas abas Pagamentos e Lançamentos.
    </Empty>
  );

  return (
    <Stack gap="sm">
      <Group gap="xs" align="flex-end">
        <Dia em={em} onEm={onEm} />
        {etapas.length > 1 && filtro}
        {marcar('Marcar vencidos', vencidos)}
        {marcar('Marcar todos', marcaveis)}
        {debitos.length > 0 && (
          <ExportButton
            ml="auto"
            name={`debitos-${extrato?.em ?? em}`}
            csv={() => toCsv(exportadas(debitos), debitos)}
          />
        )}
      </Group>
      <Loaded query={query}>
        {() =>
          extrato && (
            <>
              <Avisos extrato={extrato} />
              {atual && <Pendentes filtro={sujeito.pessoa ? { contribuinteId: sujeito.id } : { alvoId: sujeito.id }} />}
              <Bloqueios debitos={debitos} atual={atual} />
              {debitos.length === 0 ? (
                vazio
              ) : (
                <TabelaDeDebitos
                  sujeito={sujeito}
                  debitos={debitos}
                  em={extrato.em}
                  busy={query.isPlaceholderData}
                  marcacao={marcaveis.length > 0 ? { ids, onChange: setIds, onEnter: emitir } : undefined}
                />
              )}
              {extrato.avisos.length > 0 && (
                <Text size="xs" c="dimmed">
                  {extrato.avisos.join(' ')}
                </Text>
              )}
            </>
          )
        }
      </Loaded>
      {marcaveis.length > 0 && (
        <Marcados sujeito={sujeito} debitos={marcados} onEmitir={emitir} onLimpar={() => setIds(new Set())} />
      )}
      {emitindo && <EmitirGuia sujeito={sujeito} debitos={marcados} em={em} onClose={() => setEmitindo(false)} />}
    </Stack>
  );
}
