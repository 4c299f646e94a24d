import { useMutation } from '../api';
import { Confirm } from '../Confirm';
import { centavos, date, money } from '../format';
import { town } from '../town';
import { EncerrarMesDoIss, RetificarMesDoIss, type MesDoIssFragment } from './mes.generated';
import { estaVazio, podeEncerrar, useMesAtual } from './situacoes';

/** The one thing that can be done to a month that has ended: closing it, or reopening it. */
export function AtoDoMes({ empresaId, declaracao }: { empresaId: string; declaracao: MesDoIssFragment }) {
  const [encerrar, retificar, atual] = [useMutation(EncerrarMesDoIss), useMutation(RetificarMesDoIss), useMesAtual()];
  const { mes, totais } = declaracao;
  const botao = { size: town.area === 'portal' ? 'md' : 'sm', variant: 'default' } as const;
  if (mes >= atual) return null;
  if (!podeEncerrar(declaracao, atual)) {
    return (
      <Confirm
        {...botao}
        key="retificar"
        label="Retificar"
        title={`Retificar ${date(mes)}`}
        reason="Fica registrado com a retificação."
        done="O mês foi reaberto."
        action={(motivo) => retificar({ input: { empresaId, mes, motivo } })}
      >
        O mês fica aberto por um dia, para emitir, declarar ou cancelar notas. O que já foi pago continua valendo.
      </Confirm>
    );
  }
  const semMovimento = estaVazio(declaracao);
  const lanca =
    centavos(totais.aApurar) > 0n ? `Serão lançados ${money(totais.aApurar)} de ISS.` : 'Não há ISS novo a lançar.';
  return (
    <Confirm
      {...botao}
      key="encerrar"
      label={semMovimento ? 'Declarar sem movimento' : 'Encerrar o mês'}
      title={semMovimento ? `Declarar ${date(mes)} sem movimento` : `Encerrar ${date(mes)}`}
      done={semMovimento ? 'O mês foi declarado sem movimento.' : 'O mês foi encerrado.'}
      action={() => encerrar({ input: { empresaId, mes, semMovimento } })}
    >
      {semMovimento ? 'Você declara que a empresa não prestou serviços nem reteve ISS neste mês.' : lanca} Uma nota que
      chegar depois gera uma retificação.
    </Confirm>
  );
}
