import { IconAdjustments, IconGavel } from '@tabler/icons-react';
import { ESTADOS, TabelaDeAjustes } from '@/admin/ajustes';
import type { EstadoDoAjuste } from '@/admin/ajustes/ajuste.generated';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { useCan, useIsAdministrator } from '@/shared/session';
import { DialogButton, Empty, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { LimitesDosAjustes, type LimitesDosAjustesQuery } from './ajustes.generated';
import AvisoDePendentes from './AvisoDePendentes';
import { Limites } from './Limites';

const AJUDA = [
  'Todo ato de um servidor sobre débitos ou dinheiro fica aqui, com número, motivo e autor. Peça-os na aba Débitos de um contribuinte ou de um imóvel, ou na página de um pagamento.',
  'Acima do limite, o ajuste só vale depois que outra pessoa o aprova. Abra-o para aprovar, recusar ou desfazer.',
];

const SITUACOES = Object.fromEntries(Object.entries(ESTADOS).map(([estado, [nome]]) => [estado, nome]));

function regraDe({ limitesDosAjustes: { geral }, tiposDeAjuste }: LimitesDosAjustesQuery): string {
  const proprios = tiposDeAjuste.flatMap(({ nome, limite }) => (limite ? `${nome}: acima de ${money(limite)}.` : []));
  const fixos = tiposDeAjuste.flatMap((tipo) => (tipo.sempreExigeAprovacao ? `${tipo.nome}: sempre.` : []));
  const semGeral =
    proprios.length > 0 ? 'Só estes pedem aprovação.' : 'Não há limite definido. Só estes pedem aprovação.';
  return [
    geral ? `Acima de ${money(geral)}, uma segunda pessoa precisa aprovar.` : semGeral,
    ...proprios,
    ...fixos,
  ].join(' ');
}

export default function Ajustes() {
  const limites = useQuery(LimitesDosAjustes, {}).data;
  const tipos = Object.fromEntries(limites?.tiposDeAjuste.map(({ codigo, nome }) => [codigo, nome]) ?? []);
  const [busca, setBusca] = useParam('busca', '');
  const [estado, porEstado] = useChoice<EstadoDoAjuste>('estado', 'Situação', SITUACOES, 'Todas');
  const [tipo, porTipo] = useChoice('tipo', 'Tipo', tipos);
  const [periodo, porPeriodo] = usePeriod('Pedidos de');
  const filtro = { busca: busca || null, estado, tipo, ...periodo };
  const [aprova, administra] = [useCan()('ajustes.aprovar'), useIsAdministrator()];

  return (
    <Page
      title="Ajustes"
      subtitle={limites && regraDe(limites)}
      help={AJUDA}
      actions={
        administra &&
        limites && (
          <DialogButton icon={IconAdjustments} dialog={(close) => <Limites atuais={limites} onClose={close} />}>
            Limites de aprovação
          </DialogButton>
        )
      }
    >
      {aprova && estado !== 'PENDENTE' && <AvisoDePendentes />}
      <Section>
        <TabelaDeAjustes
          filtro={filtro}
          filters={
            <>
              <SearchInput label="Número, processo ou motivo" value={busca} onChange={setBusca} />
              {porEstado}
              {porTipo}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconGavel} title="Nenhum ajuste com esses filtros" />
            ) : (
              <Empty icon={IconGavel} title="Nenhum ajuste ainda">
                Marque os débitos de um contribuinte ou de um imóvel, e escolha o que fazer com eles.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
