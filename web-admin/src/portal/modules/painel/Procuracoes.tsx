import { NovaProcuracao } from '@/shared/representacao/NovaProcuracao';
import { ProcuracoesDadas } from '@/shared/representacao/ProcuracoesDadas';
import { DialogButton } from '@/shared/ui';
import { PaginaDoCliente } from './PaginaDoCliente';

const AJUDA = [
  'O procurador usa a conta dele, e só faz o que você marcar, por até um ano. Você vê o que ele fez e consultou, e pode revogar a procuração a qualquer momento.',
  'Para renovar ou mudar os poderes, dê outra procuração ao mesmo e-mail: quando for aceita, ela toma o lugar da anterior.',
];

export default function Procuracoes() {
  return (
    <PaginaDoCliente title="Procurações" poder="procuracoes" help={AJUDA}>
      {({ id }) => (
        <>
          <DialogButton
            variant="filled"
            w={{ base: '100%', xs: 'fit-content' }}
            dialog={(close) => <NovaProcuracao contribuinteId={id} onClose={close} />}
          >
            Dar uma procuração
          </DialogButton>
          <ProcuracoesDadas contribuinteId={id} podeRevogar />
        </>
      )}
    </PaginaDoCliente>
  );
}
