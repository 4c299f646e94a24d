import { VisuallyHidden } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { PageLink } from '@/shared/ui';
import tabela from '@/shared/ui/DataTable.module.css';
import { doSujeito, type Sujeito } from '../sujeito';
import { CotaUnica } from './CotaUnica';
import { CotasUnicas } from './debitos.generated';
import classes from './debitos.module.css';
import { DebitosDoAno } from './DebitosDoAno';
import { componentesDe, gruposPor, VALORES, type Debito } from './extrato';
import { Cifras, ehLarga, Marca, type Marcacao } from './celulas';

/** With more than this, each year starts as one line. */
const DEBITOS_A_MOSTRA = 16;

interface TabelaProps {
  sujeito: Sujeito;
  debitos: readonly Debito[];
  em: string;
  busy: boolean;
  /** Absent when nothing can be ticked. */
  marcacao?: Marcacao;
}

/** Debts by origin and by year. */
export function TabelaDeDebitos({ sujeito, debitos, em, busy, marcacao }: TabelaProps) {
  const can = useCan();
  const emite = Boolean(marcacao) && can('guias.emitir') && can('lancamentos.ler');
  const { data } = useQuery(CotasUnicas, sujeito, { enabled: emite });
  const lancamentos = (emite && data && doSujeito(data)?.lancamentos.nodes) || [];

  const componentes = componentesDe(debitos);

  const doAno = ({ primeiro: { lancamentoId }, seus }: { primeiro: Debito; seus: Debito[] }) => {
    const { cotaUnica, cotaUnicaAte } = lancamentos.find(({ id }) => id === lancamentoId) ?? {};
    return (
      <DebitosDoAno
        key={lancamentoId}
        debitos={seus}
        em={em}
        componentes={componentes}
        marcacao={marcacao}
        aberto={debitos.length <= DEBITOS_A_MOSTRA}
      >
        {cotaUnica && cotaUnicaAte && (
          <CotaUnica
            sujeito={sujeito}
            lancamentoId={lancamentoId}
            valor={cotaUnica}
            ate={cotaUnicaAte}
            colunas={3 + componentes.length}
          />
        )}
      </DebitosDoAno>
    );
  };

  return (
    <div className={tabela.frame} role="region" aria-label="Débitos em aberto">
      <table
        className={`${tabela.table} ${classes.debitos}`}
        data-larga={ehLarga(componentes) || undefined}
        aria-busy={busy}
      >
        <thead>
          <tr>
            {marcacao && (
              <th scope="col" className={tabela.tick}>
                <VisuallyHidden>Marcar</VisuallyHidden>
              </th>
            )}
            <th scope="col">Débito</th>
            <th scope="col">Vencimento</th>
            <th scope="col">Situação</th>
            {componentes.map((qual) => (
              <th key={qual} scope="col" data-kind="money">
                {VALORES[qual]}
              </th>
            ))}
          </tr>
        </thead>
        {gruposPor(debitos, 'origemId').map(({ primeiro: { origemId, origem, lancamentoId }, seus }) => (
          <tbody key={origemId}>
            {sujeito.pessoa && (
              <tr className={classes.imovel}>
                <Marca marcacao={marcacao} debitos={seus} nome={`os débitos de ${origem.descricao}`} />
                <td colSpan={3} data-first>
                  <PageLink
                    to={origem.tipo === 'imovel' ? `/imoveis/${origemId}` : `/lancamentos/${lancamentoId}`}
                    underline="hover"
                  >
                    {origem.descricao}
                  </PageLink>{' '}
                  <span className={classes.nota}>
                    {origem.especie} {origem.numero}
                  </span>
                </td>
                <Cifras componentes={componentes} debitos={seus} />
              </tr>
            )}
            {gruposPor(seus, 'lancamentoId').map(doAno)}
          </tbody>
        ))}
      </table>
    </div>
  );
}
