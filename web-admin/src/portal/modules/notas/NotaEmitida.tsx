import { Alert, Anchor, Button } from '@mantine/core';
import { IconBan, IconCircleCheck, IconCopy, IconReplace } from '@tabler/icons-react';
import { Link, useLocation } from 'react-router';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { instant } from '@/shared/format';
import { AcoesDaNota } from '@/shared/iss/acoes';
import {
  AvisoDeCancelada,
  AvisoDeContestada,
  AvisoDeRetencao,
  CorpoDaNota,
  pedidoPendenteDe,
} from '@/shared/iss/CorpoDaNota';
import { DialogButton } from '@/shared/ui';
import { Cancelar, useNoPrazo } from './Cancelar';
import { ComANota, useNota, type Nota } from './ComANota';
import { Alertas } from './FormularioDaNota';
import type { EmissaoFragment } from './notas.generated';

const AJUDA = [
  'Uma nota emitida não se altera. Dentro do prazo do município, você mesmo a cancela ou substitui; depois dele, pede à prefeitura.',
  'Uma nota do emissor nacional se cancela lá.',
];

interface Props {
  empresa: EmpresaDoPortal;
  nota: Nota;
}

/** What a customer declared names its provider by number alone. */
const ehDe = ({ id, cpfCnpj }: EmpresaDoPortal, nota: Nota) =>
  nota.empresa?.id === id || (nota.declaradaPor === 'TOMADOR' && nota.prestador.cpfCnpj === cpfCnpj);

function Botoes({ empresa, nota }: Props) {
  const base = `${empresa.inicio}/notas`;
  const noPrazo = useNoPrazo(nota.cancelavelAte);
  const substituivel = useNoPrazo(nota.substituivelAte);
  const emVigor = nota.situacao === 'NORMAL';
  const livre = emVigor && !pedidoPendenteDe(nota);
  const municipal = nota.origem === 'MUNICIPAL';
  const icone = { size: 18, stroke: 1.6, 'aria-hidden': true };
  return (
    <>
      {municipal && (
        <Button
          component={Link}
          to={`${base}/nova?copia=${nota.id}`}
          variant="default"
          leftSection={<IconCopy {...icone} />}
        >
          Copiar
        </Button>
      )}
      {municipal && livre && (
        <Button
          component={Link}
          to={`${base}/${nota.id}/substituir`}
          variant="default"
          leftSection={<IconReplace {...icone} />}
        >
          {substituivel ? 'Substituir' : 'Pedir a substituição'}
        </Button>
      )}
      {(municipal || nota.origem === 'AVULSA') && livre && (
        <DialogButton
          icon={IconBan}
          dialog={(close) => <Cancelar empresaId={empresa.id} nota={nota} onClose={close} />}
        >
          {noPrazo ? 'Cancelar' : 'Pedir o cancelamento'}
        </DialogButton>
      )}
    </>
  );
}

function AvisoDeIndeferimento({ nota: { situacao, eventos } }: Pick<Props, 'nota'>) {
  const resposta = eventos.findLast(({ tipo }) => situacao === 'NORMAL' && tipo === 'INDEFERIMENTO');
  if (!resposta) return null;
  return (
    <Alert color="blue" role="note" title="A prefeitura negou o pedido, e a nota continua valendo">
      {resposta.justificativa}
    </Alert>
  );
}

function Conteudo({ empresa, nota }: Props) {
  const base = `${empresa.inicio}/notas`;
  const emissao = useLocation().state as EmissaoFragment | null;
  const pedido = pedidoPendenteDe(nota);
  return (
    <>
      {emissao && nota.situacao === 'NORMAL' && !pedido && (
        <>
          <Alert
            color="green"
            role="status"
            title={`Nota nº ${nota.numero} emitida`}
            icon={<IconCircleCheck aria-hidden />}
          >
            <Anchor component={Link} to={`${base}/nova`}>
              Emitir outra
            </Anchor>
          </Alert>
          <Alertas alertas={emissao.alertas} />
        </>
      )}
      <AvisoDeCancelada nota={nota} base={base} />
      <AvisoDeContestada nota={nota} />
      <AvisoDeRetencao nota={nota} />
      {!pedido && <AvisoDeIndeferimento nota={nota} />}
      {pedido && (
        <Alert color="yellow" role="note" title="À espera da prefeitura">
          O pedido foi feito em {instant(pedido.ocorridoEm)}. A nota continua valendo até a resposta, que aparece aqui.
        </Alert>
      )}
      <AcoesDaNota nota={nota}>{empresa.pode('emitir_notas') && <Botoes empresa={empresa} nota={nota} />}</AcoesDaNota>
      <CorpoDaNota nota={nota} base={base} />
    </>
  );
}

export default function NotaEmitida() {
  return (
    <PaginaDaEmpresa
      title={useNota().title}
      poder="notas"
      acima={{ secao: 'notas', label: 'Notas emitidas' }}
      help={AJUDA}
    >
      {(empresa) => (
        <ComANota se={(nota) => ehDe(empresa, nota)}>{(nota) => <Conteudo empresa={empresa} nota={nota} />}</ComANota>
      )}
    </PaginaDaEmpresa>
  );
}
